type: constraint.integer_system
method: prebasis
title: "The prebasis of one equation"
source: "Kryvyi, example 26"
input:
  system:
    - "3*x + y - z + 2*u + v = 0"
  variables: [x, y, z, u, v]
expect:
  solvable: true
  rank: 1
  particular: [0, 0, 0, 0, 0]
  basis: [[1, -3, 0, 0, 0], [0, 1, 1, 0, 0], [0, -2, 0, 1, 0], [0, -1, 0, 0, 1]]
  steps:
    tss:
      - [1, [-1, 3, 0, 0, 0], null]
      - [1, [1, 0, 3, 0, 0], null]
      - [1, [-2, 0, 0, 3, 0], null]
      - [1, [-1, 0, 0, 0, 3], null]
---
type: constraint.integer_system
method: tss
title: "A coefficient equal to 1"
source: "Kryvyi, example 26"
input:
  system:
    - "3*x + y - z + 2*u + v = 0"
  variables: [x, y, z, u, v]
expect:
  solvable: true
  rank: 1
  particular: [0, 0, 0, 0, 0]
  basis: [[1, -3, 0, 0, 0], [0, 1, 1, 0, 0], [0, -2, 0, 1, 0], [0, -1, 0, 0, 1]]
  steps:
    tss:
      - [1, [1, -3, 0, 0, 0], null]
      - [1, [0, 1, 1, 0, 0], null]
      - [1, [0, -2, 0, 1, 0], null]
      - [1, [0, -1, 0, 0, 1], null]
---
type: constraint.integer_system
method: tss
title: "Homogeneous system"
source: "Kryvyi, example 27"
input:
  system: {matrix: [[3, 1, -1, 2, 1], [2, 3, 0, -1, 2]], rhs: [0, 0]}
expect:
  solvable: true
  rank: 2
  particular: [0, 0, 0, 0, 0]
  basis: [[1, 4, 0, 0, -7], [0, -2, 1, 0, 3], [0, 5, 0, 1, -7]]
  steps:
    tss:
      - [1, [1, -3, 0, 0, 0], -7]
      - [1, [0, 1, 1, 0, 0], 3]
      - [1, [0, -2, 0, 1, 0], -7]
      - [1, [0, -1, 0, 0, 1], -1]
      - [2, [1, 4, 0, 0, -7], null]
      - [2, [0, -2, 1, 0, 3], null]
      - [2, [0, 5, 0, 1, -7], null]
---
type: constraint.integer_system
method: tss
title: "Inhomogeneous system"
source: "Kryvyi, example 28"
input:
  system: {matrix: [[2, -3, 1, 1, 0], [3, 1, 1, 0, -1]], rhs: [1, -2]}
expect:
  solvable: true
  rank: 2
  particular: [0, 0, 0, 1, 2]
  basis: [[1, 0, 0, -2, 3], [0, 1, 0, 3, 1], [0, 0, 1, -1, 1]]
  steps:
    reduced:
      - [7, -5, 3, 2, -1, 0]
      - [3, 1, 1, 0, -1, -2]
    tss:
      - [1, [1, 0, 0, 0, 7], -4]
      - [1, [0, 1, 0, 0, -5], 6]
      - [1, [0, 0, 1, 0, 3], -2]
      - [1, [0, 0, 0, 1, 2], -2]
      - [2, [1, 0, 0, -2, 3], null]
      - [2, [0, 1, 0, 3, 1], null]
      - [2, [0, 0, 1, -1, 1], null]
---
type: constraint.integer_system
method: tss
title: "No integer solution"
source: "Kryvyi, example 28, second system"
input:
  system: {matrix: [[7, -5, 3, 2, -1], [3, 1, 1, 0, -1]], rhs: [0, -3]}
expect:
  solvable: false
  rank: 2
  particular: null
  basis: null
  steps:
    reduced:
      - [7, -5, 3, 2, -1, 0]
      - [3, 1, 1, 0, -1, -3]
    tss:
      - [1, [1, 0, 0, 0, 7], -4]
      - [1, [0, 1, 0, 0, -5], 6]
      - [1, [0, 0, 1, 0, 3], -2]
      - [1, [0, 0, 0, 1, 2], -2]
      - [2, [1, 0, 0, -2, 3], null]
      - [2, [0, 1, 0, 3, 1], null]
      - [2, [0, 0, 1, -1, 1], null]
---
type: constraint.integer_system
method: tss
title: "No coefficient is 1 or -1"
source: constructed
input:
  system:
    - "6*x + 10*y + 15*z = 1"
expect:
  solvable: true
  rank: 1
  particular: [1, 1, -1]
  basis: [[5, 0, -2], [-5, -3, 4]]
  steps:
    reduced:
      - [6, 10, 15, 1]
    tss:
      - [1, [5, 0, -2], null]
      - [1, [-5, -3, 4], null]
---
type: constraint.integer_system
method: bezout
title: "No coefficient is 1 or -1"
source: constructed
input:
  system:
    - "6*x + 10*y + 15*z = 1"
expect:
  solvable: true
  rank: 1
  particular: [1, 1, -1]
  basis: [[5, 0, -2], [0, 3, -2]]
  steps:
    reduced:
      - [6, 10, 15, 1]
    tss:
      - [1, [-5, -6, 6], null]
      - [1, [-10, -9, 10], null]
      - [1, [-15, -15, 16], null]
---
type: constraint.integer_system
method: prebasis
title: "No coefficient is 1 or -1"
source: constructed
input:
  system:
    - "6*x + 10*y + 15*z = 1"
expect:
  solvable: true
  rank: 1
  particular: [1, 1, -1]
  basis: [[5, 0, -2], [0, 3, -2]]
  steps:
    reduced:
      - [6, 10, 15, 1]
    tss:
      - [1, [-5, 3, 0], null]
      - [1, [-5, 0, 2], null]
---
type: constraint.integer_system
method: prebasis
title: "A prebasis that is not a basis"
source: constructed
input:
  system:
    - "5*x + 2*y + 7*z = 0"
expect:
  solvable: true
  rank: 1
  particular: [0, 0, 0]
  basis: [[1, 1, -1], [0, 7, -2]]
  steps:
    tss:
      - [1, [-2, 5, 0], null]
      - [1, [-7, 0, 5], null]
---
type: constraint.integer_system
method: bezout
title: "No Bezout vector may be dropped"
source: constructed
input:
  system:
    - "7*x - 5*y = 0"
expect:
  solvable: true
  rank: 1
  particular: [0, 0]
  basis: [[5, 7]]
  steps:
    tss:
      - [1, [15, 21], null]
      - [1, [-10, -14], null]
---
type: constraint.integer_system
method: flint
title: Any basis of the lattice
input:
  system: [5*x + 2*y + 7*z = 3]
expect: {solvable: true, rank: 1}
accept:
  - {particular: [11, 9, -10], basis: [[3, -4, -1], [4, -3, -2]]}
reject:
  - {basis: [[-2, 5, 0], [-7, 0, 5]]}
  - {particular: [0.6, 0, 0]}
