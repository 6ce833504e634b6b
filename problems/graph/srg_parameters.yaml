type: graph.srg_parameters
method: conditions
title: The Petersen graph
source: 'Hestenes and Higman, (6.1), case IV'
input: {n: 10, k: 3, lambda: 0, mu: 1}
expect:
  feasible: true
  failed: null
  d: 9
  eigenvalues: [1, -2]
  multiplicities: [5, 4]
  complement: [10, 6, 3, 4]
  primitive: true
  seidel_case: IV
  alphas: [0]
  steps:
    intersection:
      - [0, 3, 0]
      - [1, 0, 2]
      - [0, 1, 2]
    alpha:
      - [0, 0, null, 1/3]
---
type: graph.srg_parameters
method: conditions
title: The Clebsch graph
source: 'Hestenes and Higman, (6.1), case V'
input: {n: 16, k: 10, lambda: 6, mu: 6}
expect:
  feasible: true
  failed: null
  d: 16
  eigenvalues: [2, -2]
  multiplicities: [5, 10]
  complement: [16, 5, 0, 2]
  primitive: true
  seidel_case: V
  alphas: [9]
  steps:
    intersection:
      - [0, 10, 0]
      - [1, 6, 3]
      - [0, 6, 4]
    claw_free:
      - [16, 10, 6, 6, 9, -2]
    alpha:
      - [0, 30, -26, null]
      - [1, 28, -70/3, null]
      - [2, 26, -62/3, null]
      - [3, 24, -18, null]
      - [4, 22, -46/3, null]
      - [5, 20, -38/3, null]
      - [6, 18, -10, null]
      - [7, 16, -22/3, null]
      - [8, 14, -14/3, null]
      - [9, 12, -2, null]
      - [10, 10, 2/3, null]
      - [11, 8, 10/3, null]
      - [12, 6, 6, null]
      - [13, 4, 26/3, null]
      - [14, 2, 34/3, null]
      - [15, 0, 14, null]
---
type: graph.srg_parameters
method: conditions
title: The Schlaefli graph
source: 'Hestenes and Higman, (6.1), case VI'
input: {n: 27, k: 16, lambda: 10, mu: 8}
expect:
  feasible: true
  failed: null
  d: 36
  eigenvalues: [4, -2]
  multiplicities: [6, 20]
  complement: [27, 10, 1, 5]
  primitive: true
  seidel_case: VI
  alphas: [30]
  steps:
    intersection:
      - [0, 16, 0]
      - [1, 10, 5]
      - [0, 8, 8]
    claw_free:
      - [27, 16, 10, 8, 30, -2]
    alpha:
      - [0, 72, -44, 130]
      - [5, 64, -37, 108]
      - [10, 56, -30, 86]
      - [15, 48, -23, 64]
      - [20, 40, -16, 42]
      - [25, 32, -9, 20]
      - [30, 24, -2, -2]
      - [35, 16, 5, -24]
      - [40, 8, 12, -46]
      - [45, 0, 19, -68]
---
type: graph.srg_parameters
method: conditions
title: First row of the table of §6
source: 'Hestenes and Higman, §6, step (14)'
input: {n: 28, k: 18, lambda: 12, mu: 10}
expect:
  feasible: false
  failed: seidel
  d: 36
  eigenvalues: [4, -2]
  multiplicities: [6, 21]
  complement: [28, 9, 0, 4]
  primitive: true
  seidel_case: null
  alphas: []
  steps:
    claw_free:
      - [28, 18, 12, 10, 46, -10/3]
---
type: graph.srg_parameters
method: conditions
title: Second row of the table of §6
source: 'Hestenes and Higman, §6, step (14)'
input: {n: 64, k: 42, lambda: 30, mu: 22}
expect:
  feasible: false
  failed: seidel
  d: 144
  eigenvalues: [10, -2]
  multiplicities: [7, 56]
  complement: [64, 21, 0, 10]
  primitive: true
  seidel_case: null
  alphas: []
  steps:
    claw_free:
      - [64, 42, 30, 22, 325, -22/3]
---
type: graph.srg_parameters
method: conditions
title: The complement ruled out in step (8)
source: 'Hestenes and Higman, §6, step (8)'
input: {n: 63, k: 22, lambda: 1, mu: 11}
expect:
  feasible: false
  failed: seidel
  d: 144
  eigenvalues: [1, -11]
  multiplicities: [55, 7]
  complement: [63, 40, 28, 20]
  primitive: true
  seidel_case: null
  alphas: []
  steps:
    alpha:
      - [0, 0, 1, 71/14]
---
type: graph.srg_parameters
method: conditions
title: The third case of step (8)
source: 'Hestenes and Higman, §6, step (8)'
input: {n: 64, k: 30, lambda: 18, mu: 10}
expect:
  feasible: false
  failed: seidel
  d: 144
  eigenvalues: [10, -2]
  multiplicities: [8, 55]
  complement: [64, 33, 12, 22]
  primitive: true
  seidel_case: null
  alphas: [109]
---
type: graph.srg_parameters
method: conditions
title: The parameters of T(8) force alpha = 10
source: 'Hestenes and Higman, (6.2)'
input: {n: 28, k: 12, lambda: 6, mu: 4}
expect:
  feasible: true
  failed: null
  d: 36
  eigenvalues: [4, -2]
  multiplicities: [7, 20]
  complement: [28, 15, 6, 10]
  primitive: true
  seidel_case: III
  alphas: [10]
  steps:
    intersection:
      - [0, 12, 0]
      - [1, 6, 5]
      - [0, 4, 8]
    claw_free:
      - [28, 12, 6, 4, 10, 4/3]
    alpha:
      - [0, 12, -12, 26/3]
      - [5, 8, -16/3, 10/3]
      - [10, 4, 4/3, -2]
      - [15, 0, 8, -22/3]
---
type: graph.srg_parameters
method: conditions
title: The parameters of L2(4) force alpha = 1
source: 'Hestenes and Higman, (6.2)'
input: {n: 16, k: 6, lambda: 2, mu: 2}
expect:
  feasible: true
  failed: null
  d: 16
  eigenvalues: [2, -2]
  multiplicities: [6, 9]
  complement: [16, 9, 4, 6]
  primitive: true
  seidel_case: II
  alphas: [1]
  steps:
    intersection:
      - [0, 6, 0]
      - [1, 2, 3]
      - [0, 2, 4]
    claw_free:
      - [16, 6, 2, 2, 1, 2]
    alpha:
      - [1, 0, 2, -2]
---
type: graph.srg_parameters
method: conditions
title: 21 is not a sum of two squares
source: 'Hestenes and Higman, (4.19); values constructed'
input: {n: 21, k: 10, lambda: 4, mu: 5}
expect:
  feasible: false
  failed: two_squares
  d: 21
  eigenvalues: null
  multiplicities: [10, 10]
  complement: [21, 10, 4, 5]
  primitive: true
  seidel_case: null
  alphas: []
---
type: graph.srg_parameters
method: conditions
title: Irrational eigenvalues
source: 'Hestenes and Higman, (4.18), case I; values constructed'
input: {n: 13, k: 6, lambda: 2, mu: 3}
expect:
  feasible: true
  failed: null
  d: 13
  eigenvalues: null
  multiplicities: [6, 6]
  complement: [13, 6, 2, 3]
  primitive: true
  seidel_case: null
  alphas: [0]
---
type: graph.srg_parameters
title: There is no Moore graph of degree 4
source: constructed
input: {n: 17, k: 4, lambda: 0, mu: 1}
expect: {feasible: false, failed: integrality, multiplicities: null}
reject:
  - {failed: counting}
