type: constraint.modular_system
method: tss
title: "One equation in F3"
source: "Kryvyi, example 7"
input:
  system:
    - "2*x1 + x2 + 0*x3 + x4 + 2*x5 = 0"
  modulus: 3
expect:
  solvable: true
  count: 81
  particular: [0, 0, 0, 0, 0]
  generators: [[1, 1, 0, 0, 0], [1, 0, 0, 1, 0], [2, 0, 0, 0, 1], [0, 0, 1, 0, 0]]
  steps:
    tss:
      - [3, 1, [1, 1, 0, 0, 0], null]
      - [3, 1, [0, 0, 1, 0, 0], null]
      - [3, 1, [1, 0, 0, 1, 0], null]
      - [3, 1, [2, 0, 0, 0, 1], null]
---
type: constraint.modular_system
method: tss
title: "A system in F3"
source: "Kryvyi, example 8"
input:
  system: {matrix: [[2, 1, 0, 1, 2], [1, 2, 1, 0, 1], [1, 1, 2, 2, 0]], rhs: [0, 0, 0]}
  modulus: 3
expect:
  solvable: true
  count: 9
  particular: [0, 0, 0, 0, 0]
  generators: [[2, 1, 2, 1, 0], [1, 2, 0, 0, 1]]
  steps:
    tss:
      - [3, 1, [1, 1, 0, 0, 0], 0]
      - [3, 1, [0, 0, 1, 0, 0], 1]
      - [3, 1, [1, 0, 0, 1, 0], 1]
      - [3, 1, [2, 0, 0, 0, 1], 0]
      - [3, 2, [1, 1, 0, 0, 0], 2]
      - [3, 2, [2, 0, 1, 2, 0], 2]
      - [3, 2, [2, 0, 0, 0, 1], 2]
      - [3, 3, [1, 2, 1, 2, 0], null]
      - [3, 3, [1, 2, 0, 0, 1], null]
---
type: constraint.modular_system
method: elimination
title: "Inhomogeneous equation in F13"
source: "Kryvyi, example 9"
input:
  system:
    - "2*x + 3*y + 5*z + 6*u + 4*v = 7"
  variables: [x, y, z, u, v]
  modulus: 13
expect:
  solvable: true
  count: 28561
  particular: [10, 0, 0, 0, 0]
  generators: [[5, 1, 0, 0, 0], [0, 1, 2, 0, 0], [0, 3, 0, 5, 0], [0, 2, 0, 0, 5]]
---
type: constraint.modular_system
method: incremental
title: "A unit coefficient in Z12"
source: "Kryvyi, example 11"
input:
  system:
    - "2*x1 + 5*x2 + 7*x3 + 3*x4 + 6*x5 = 0"
  modulus: 12
expect:
  solvable: true
  count: 20736
  particular: [0, 0, 0, 0, 0]
  generators: [[5, 0, 2, 0, 0], [0, 1, 1, 0, 0], [0, 0, 3, 5, 0], [0, 0, 6, 0, 5]]
---
type: constraint.modular_system
method: incremental
title: "Inhomogeneous equation in Z12"
source: "Kryvyi, example 12"
input:
  system:
    - "2*x + 3*y + 5*z + 6*u + 4*v = 7"
  variables: [x, y, z, u, v]
  modulus: 12
expect:
  solvable: true
  count: 20736
  particular: [0, 0, 11, 0, 0]
  generators: [[7, 0, 2, 0, 0], [0, 7, 3, 0, 0], [0, 0, 6, 7, 0], [0, 0, 4, 0, 7]]
  steps:
    incremental:
      - [[2, 3, 5, 6, 4], 7, [0, 0, 11, 0, 0], [[7, 0, 2, 0, 0], [0, 7, 3, 0, 0], [0, 0, 6, 7, 0], [0, 0, 4, 0, 7]]]
---
type: constraint.modular_system
method: tss
title: "The primary ring Z8"
source: "Kryvyi, example 13a"
input:
  system: {matrix: [[2, 3, 8, 6, 4], [4, 6, 2, 3, 2], [2, 3, 2, 2, 8]], rhs: [0, 0, 0]}
  modulus: 8
expect:
  solvable: true
  count: 128
  particular: [0, 0, 0, 0, 0]
  generators: [[5, 2, 0, 0, 0], [0, 0, 4, 0, 0], [0, 0, 2, 2, 3]]
  steps:
    tss:
      - [8, 1, [5, 2, 0, 0, 0], 0]
      - [8, 1, [0, 0, 1, 0, 0], 2]
      - [8, 1, [0, 6, 0, 5, 0], 3]
      - [8, 1, [0, 4, 0, 0, 5], 2]
      - [8, 2, [5, 2, 0, 0, 0], 0]
      - [8, 2, [0, 4, 5, 2, 0], 2]
      - [8, 2, [0, 0, 0, 2, 1], 4]
      - [8, 3, [5, 2, 0, 0, 0], null]
      - [8, 3, [0, 0, 4, 0, 0], null]
      - [8, 3, [0, 0, 2, 2, 3], null]
---
type: constraint.modular_system
method: tss
title: "Z24 = Z8 x F3"
source: "Kryvyi, example 13b"
input:
  system: {matrix: [[2, 3, 8, 6, 4], [4, 6, 2, 3, 2], [2, 3, 2, 2, 8]], rhs: [0, 0, 0]}
  modulus: 24
expect:
  solvable: true
  count: 1152
  particular: [0, 0, 0, 0, 0]
  generators: [[15, 6, 0, 0, 0], [0, 0, 12, 0, 0], [0, 0, 6, 6, 9], [0, 8, 0, 0, 0], [8, 0, 0, 8, 8]]
  steps:
    tss:
      - [8, 1, [5, 2, 0, 0, 0], 0]
      - [8, 1, [0, 0, 1, 0, 0], 2]
      - [8, 1, [0, 6, 0, 5, 0], 3]
      - [8, 1, [0, 4, 0, 0, 5], 2]
      - [8, 2, [5, 2, 0, 0, 0], 0]
      - [8, 2, [0, 4, 5, 2, 0], 2]
      - [8, 2, [0, 0, 0, 2, 1], 4]
      - [8, 3, [5, 2, 0, 0, 0], null]
      - [8, 3, [0, 0, 4, 0, 0], null]
      - [8, 3, [0, 0, 2, 2, 3], null]
      - [3, 1, [0, 1, 0, 0, 0], 0]
      - [3, 1, [2, 0, 1, 0, 0], 1]
      - [3, 1, [0, 0, 0, 1, 0], 0]
      - [3, 1, [1, 0, 0, 0, 1], 0]
      - [3, 2, [0, 1, 0, 0, 0], 0]
      - [3, 2, [0, 0, 0, 1, 0], 2]
      - [3, 2, [1, 0, 0, 0, 1], 1]
      - [3, 3, [0, 1, 0, 0, 0], null]
      - [3, 3, [1, 0, 0, 1, 1], null]
---
type: constraint.modular_system
method: tss
title: "Inhomogeneous system in Z24"
source: "Kryvyi, example 14"
input:
  system: {matrix: [[2, 3, 8, 6], [4, 6, 2, 3], [2, 3, 2, 2]], rhs: [20, 22, 16]}
  modulus: 24
expect:
  solvable: true
  count: 48
  particular: [16, 0, 6, 22]
  generators: [[0, 8, 0, 0], [15, 6, 0, 0], [0, 0, 12, 0]]
  steps:
    tss:
      - [8, 1, [5, 2, 0, 0, 0], 0]
      - [8, 1, [0, 0, 1, 0, 0], 2]
      - [8, 1, [0, 6, 0, 5, 0], 3]
      - [8, 1, [0, 4, 0, 0, 5], 2]
      - [8, 2, [5, 2, 0, 0, 0], 0]
      - [8, 2, [0, 4, 5, 2, 0], 2]
      - [8, 2, [0, 0, 0, 2, 1], 4]
      - [8, 3, [5, 2, 0, 0, 0], null]
      - [8, 3, [0, 0, 4, 0, 0], null]
      - [8, 3, [0, 0, 2, 2, 3], null]
      - [3, 1, [0, 1, 0, 0, 0], 0]
      - [3, 1, [2, 0, 1, 0, 0], 1]
      - [3, 1, [0, 0, 0, 1, 0], 0]
      - [3, 1, [1, 0, 0, 0, 1], 0]
      - [3, 2, [0, 1, 0, 0, 0], 0]
      - [3, 2, [0, 0, 0, 1, 0], 2]
      - [3, 2, [1, 0, 0, 0, 1], 1]
      - [3, 3, [0, 1, 0, 0, 0], null]
      - [3, 3, [1, 0, 0, 1, 1], null]
---
type: constraint.modular_system
method: incremental
title: "Equation by equation in Z12"
source: "Kryvyi, example 15a"
input:
  system: {matrix: [[2, 3, 8, 6, 4], [4, 3, 6, 6, 8]], rhs: [8, 6]}
  modulus: 12
expect:
  solvable: true
  count: 3456
  particular: [0, 0, 1, 0, 0]
  generators: [[3, 2, 3, 0, 0], [0, 0, 6, 0, 0], [0, 2, 0, 1, 0], [0, 0, 0, 0, 3], [2, 0, 0, 0, 2]]
  steps:
    incremental:
      - [[2, 3, 8, 6, 4], 8, [0, 0, 0, 0, 2], [[3, 6, 0, 0, 0], [0, 0, 3, 0, 0], [0, 6, 0, 3, 0], [0, 0, 0, 0, 3], [0, 4, 0, 0, 0], [8, 0, 4, 0, 0], [0, 0, 0, 4, 0], [4, 0, 0, 0, 4]]]
      - [[6, 6, 0, 0, 0, 8, 0, 0], 2, [8, 0, 7, 0, 2], [[6, 0, 0, 0, 0], [9, 6, 9, 0, 0], [0, 6, 0, 9, 0], [0, 0, 0, 0, 9], [0, 4, 0, 0, 0], [0, 0, 0, 4, 0], [4, 0, 0, 0, 4]]]
---
type: constraint.modular_system
method: incremental
title: "No solution in Z12"
source: "Kryvyi, example 15b"
input:
  system: {matrix: [[2, 3, 8, 6, 4], [4, 3, 6, 6, 8]], rhs: [8, 5]}
  modulus: 12
expect:
  solvable: false
  count: 0
  particular: null
  generators: null
  steps:
    incremental:
      - [[2, 3, 8, 6, 4], 8, [0, 0, 0, 0, 2], [[3, 6, 0, 0, 0], [0, 0, 3, 0, 0], [0, 6, 0, 3, 0], [0, 0, 0, 0, 3], [0, 4, 0, 0, 0], [8, 0, 4, 0, 0], [0, 0, 0, 4, 0], [4, 0, 0, 0, 4]]]
      - [[6, 6, 0, 0, 0, 8, 0, 0], 1, null, null]
---
type: constraint.modular_system
method: elimination
title: "Eliminating the free terms in F5"
source: constructed
input:
  system:
    - "x1 + 2*x2 + 3*x3 = 4"
    - "2*x1 + x2 + 4*x3 = 2"
  modulus: 5
expect:
  solvable: true
  count: 5
  particular: [0, 2, 0]
  generators: [[0, 1, 1]]
  steps:
    reduced:
      - [4, 0, 0, 0]
      - [2, 1, 4, 2]
    tss:
      - [5, 1, [0, 1, 0], 1]
      - [5, 1, [0, 0, 1], 4]
      - [5, 2, [0, 1, 1], null]
---
type: constraint.modular_system
method: flint
title: Any generators, with spare ones
input:
  system: [2*x + 4*y = 2]
  modulus: 6
expect: {solvable: true, count: 12}
accept:
  - {particular: [-1, 1], generators: [[7, 1], [0, -3], [3, 3]]}
reject:
  - {generators: [[1, 1]]}
  - {particular: [1, 1]}
