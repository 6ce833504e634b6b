type: constraint.tss
method: tss
title: "Four of the ten basis vectors"
source: "Kryvyi, example 16"
input:
  system: {matrix: [[5, 0, 3, 7, -4, 0, 0], [1, 2, 1, 1, 0, -4, 0], [0, 1, 2, 1, 0, 0, -4]], rhs: [0, 0, 0]}
expect:
  nontrivial: true
  vectors: [[4, 0, 0, 0, 5, 1, 0], [0, 4, 0, 0, 0, 2, 1], [0, 0, 4, 0, 3, 1, 2], [0, 0, 0, 4, 7, 1, 1]]
  bound: 28
---
type: constraint.tss
method: tss
title: "A system of the form of theorem 23"
source: "Kryvyi, example 17"
input:
  system: {matrix: [[5, 0, 3, -4, 0, 0], [1, 2, 1, 0, -3, 0], [0, 1, 2, 0, 0, -2]], rhs: [0, 0, 0]}
expect:
  nontrivial: true
  vectors: [[12, 0, 0, 15, 4, 0], [0, 6, 0, 0, 4, 3], [0, 0, 12, 9, 4, 12]]
  bound: 45
---
type: constraint.tss
method: tss
title: "2^p vectors"
source: "Kryvyi, §7.3"
input:
  system: {matrix: [[-1, 1, 0, 0, 1, 0, 0], [-1, 0, 1, 0, 0, 1, 0], [-1, 0, 0, 1, 0, 0, 1]], rhs: [0, 0, 0]}
expect:
  nontrivial: true
  vectors:
    - [1, 1, 1, 1, 0, 0, 0]
    - [1, 1, 1, 0, 0, 0, 1]
    - [1, 1, 0, 1, 0, 1, 0]
    - [1, 1, 0, 0, 0, 1, 1]
    - [1, 0, 1, 1, 1, 0, 0]
    - [1, 0, 1, 0, 1, 0, 1]
    - [1, 0, 0, 1, 1, 1, 0]
    - [1, 0, 0, 0, 1, 1, 1]
  bound: 8
---
type: constraint.tss
method: tss
title: "Sixteen vectors of system (43)"
source: "Kryvyi, §10"
input:
  system:
    matrix:
      - [1, 0, 0, 0, 1, 0, 0, 0, -1]
      - [0, 1, 0, 0, 0, 1, 0, 0, -1]
      - [0, 0, 1, 0, 0, 0, 1, 0, -1]
      - [0, 0, 0, 1, 0, 0, 0, 1, -1]
    rhs: [0, 0, 0, 0]
expect:
  nontrivial: true
  vectors:
    - [1, 1, 1, 1, 0, 0, 0, 0, 1]
    - [1, 1, 1, 0, 0, 0, 0, 1, 1]
    - [1, 1, 0, 1, 0, 0, 1, 0, 1]
    - [1, 1, 0, 0, 0, 0, 1, 1, 1]
    - [1, 0, 1, 1, 0, 1, 0, 0, 1]
    - [1, 0, 1, 0, 0, 1, 0, 1, 1]
    - [1, 0, 0, 1, 0, 1, 1, 0, 1]
    - [1, 0, 0, 0, 0, 1, 1, 1, 1]
    - [0, 1, 1, 1, 1, 0, 0, 0, 1]
    - [0, 1, 1, 0, 1, 0, 0, 1, 1]
    - [0, 1, 0, 1, 1, 0, 1, 0, 1]
    - [0, 1, 0, 0, 1, 0, 1, 1, 1]
    - [0, 0, 1, 1, 1, 1, 0, 0, 1]
    - [0, 0, 1, 0, 1, 1, 0, 1, 1]
    - [0, 0, 0, 1, 1, 1, 1, 0, 1]
    - [0, 0, 0, 0, 1, 1, 1, 1, 1]
  bound: 16
---
type: constraint.tss
method: domenjoud
title: "By determinants"
source: "Kryvyi, example 23"
input:
  system:
    - "-x1 + x2 + 2*x3 - 3*x4 = 0"
    - "-x1 + 3*x2 - 2*x3 - x4 = 0"
expect:
  nontrivial: true
  vectors: [[4, 2, 1, 0], [0, 1, 1, 1]]
  bound: 8
  steps:
    determinants:
      - [[1, 2, 3], [-8, -4, -2, 0], [4, 2, 1, 0]]
      - [[1, 2, 4], [8, 2, 0, -2], null]
      - [[1, 3, 4], [-8, 0, 2, 4], null]
      - [[2, 3, 4], [0, -8, -8, -8], [0, 1, 1, 1]]
---
type: constraint.tss
method: tss
title: Inequalities
source: "Kryvyi, example 24"
input:
  system:
    - "-3*x1 - 4*x2 + 5*x3 - 6*x4 >= 0"
    - "2*x1 + 3*x2 - 3*x3 + x4 >= 0"
expect:
  nontrivial: true
  vectors: [[5, 0, 3, 0], [0, 5, 4, 0], [3, 0, 2, 0], [0, 1, 1, 0], [13, 0, 9, 1], [0, 13, 14, 3]]
  bound: 84
  steps:
    tss:
      - [1, [0, 0, 1, 0], -3]
      - [1, [5, 0, 3, 0], 1]
      - [1, [0, 5, 4, 0], 3]
      - [1, [0, 0, 6, 5], -13]
      - [2, [5, 0, 3, 0], null]
      - [2, [0, 5, 4, 0], null]
      - [2, [3, 0, 2, 0], null]
      - [2, [0, 1, 1, 0], null]
      - [2, [13, 0, 9, 1], null]
      - [2, [0, 13, 14, 3], null]
---
type: constraint.tss
method: tss_slack
title: "With slack unknowns"
source: "Kryvyi, example 25"
input:
  system:
    - "-2*x1 + x2 - x3 + x4 + 0*x5 >= 0"
    - "x1 - 2*x2 - 3*x3 + 2*x4 + x5 >= 0"
expect:
  nontrivial: true
  vectors:
    - [0, 0, 0, 0, 1]
    - [1, 0, 0, 2, 0]
    - [0, 0, 0, 1, 0]
    - [1, 2, 0, 0, 3]
    - [4, 5, 0, 3, 0]
    - [0, 1, 1, 0, 5]
    - [0, 0, 1, 1, 1]
    - [1, 0, 5, 7, 0]
    - [0, 0, 2, 3, 0]
    - [0, 1, 0, 0, 2]
    - [0, 1, 0, 1, 0]
  bound: 77
  steps:
    tss:
      - [1, [0, 0, 0, 0, 1, 0, 0], 1]
      - [1, [0, 0, 0, 0, 0, 0, 1], -1]
      - [1, [1, 2, 0, 0, 0, 0, 0], -3]
      - [1, [1, 0, 0, 2, 0, 0, 0], 5]
      - [1, [0, 1, 1, 0, 0, 0, 0], -5]
      - [1, [0, 0, 1, 1, 0, 0, 0], -1]
      - [1, [0, 1, 0, 0, 0, 1, 0], -2]
      - [1, [0, 0, 0, 1, 0, 1, 0], 2]
      - [2, [0, 0, 0, 0, 1, 0, 1], null]
      - [2, [1, 0, 0, 2, 0, 0, 5], null]
      - [2, [0, 0, 0, 1, 0, 1, 2], null]
      - [2, [1, 2, 0, 0, 3, 0, 0], null]
      - [2, [4, 5, 0, 3, 0, 0, 0], null]
      - [2, [0, 1, 1, 0, 5, 0, 0], null]
      - [2, [0, 0, 1, 1, 1, 0, 0], null]
      - [2, [1, 0, 5, 7, 0, 0, 0], null]
      - [2, [0, 0, 2, 3, 0, 1, 0], null]
      - [2, [0, 1, 0, 0, 2, 1, 0], null]
      - [2, [0, 1, 0, 1, 0, 2, 0], null]
---
type: constraint.tss
method: tss
title: "Without slack unknowns"
source: "Kryvyi, example 25"
input:
  system:
    - "-2*x1 + x2 - x3 + x4 + 0*x5 >= 0"
    - "x1 - 2*x2 - 3*x3 + 2*x4 + x5 >= 0"
expect:
  nontrivial: true
  vectors:
    - [0, 0, 0, 1, 0]
    - [0, 0, 0, 0, 1]
    - [1, 0, 0, 2, 0]
    - [0, 1, 0, 1, 0]
    - [0, 1, 0, 0, 2]
    - [1, 2, 0, 0, 3]
    - [4, 5, 0, 3, 0]
    - [0, 1, 1, 0, 5]
    - [0, 0, 2, 3, 0]
    - [0, 0, 1, 1, 1]
    - [1, 0, 5, 7, 0]
  bound: 77
  steps:
    tss:
      - [1, [0, 1, 0, 0, 0], -2]
      - [1, [0, 0, 0, 1, 0], 2]
      - [1, [0, 0, 0, 0, 1], 1]
      - [1, [1, 2, 0, 0, 0], -3]
      - [1, [1, 0, 0, 2, 0], 5]
      - [1, [0, 1, 1, 0, 0], -5]
      - [1, [0, 0, 1, 1, 0], -1]
      - [2, [0, 0, 0, 1, 0], null]
      - [2, [0, 0, 0, 0, 1], null]
      - [2, [1, 0, 0, 2, 0], null]
      - [2, [0, 1, 0, 1, 0], null]
      - [2, [0, 1, 0, 0, 2], null]
      - [2, [1, 2, 0, 0, 3], null]
      - [2, [4, 5, 0, 3, 0], null]
      - [2, [0, 1, 1, 0, 5], null]
      - [2, [0, 0, 2, 3, 0], null]
      - [2, [0, 0, 1, 1, 1], null]
      - [2, [1, 0, 5, 7, 0], null]
---
type: constraint.tss
method: double_description
title: An equation and an inequality
input:
  system: [x + y = 2*z, x <= y]
expect:
  vectors: [[0, 2, 1], [1, 1, 1]]
  bound: 4
reject:
  - {vectors: [[0, 2, 1], [2, 2, 2]]}
  - {vectors: [[0, 2, 1], [1, 1, 1], [1, 3, 2]]}
