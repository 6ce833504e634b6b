type: constraint.rational_system
method: tss
title: "One equation"
source: "Kryvyi, example 2"
input:
  system:
    - "1.2*x1 + 1.5*x2 + 0.7*x3 + 0.4*x4 = 0"
expect:
  solvable: true
  rank: 1
  particular: [0, 0, 0, 0]
  basis: [[1.5, -1.2, 0, 0], [0.7, 0, -1.2, 0], [0.4, 0, 0, -1.2]]
  certificate: null
  steps:
    tss:
      - [1, [1.5, -1.2, 0, 0], null]
      - [1, [0.7, 0, -1.2, 0], null]
      - [1, [0.4, 0, 0, -1.2], null]
---
type: constraint.rational_system
method: tss
title: "Homogeneous system with decimal coefficients"
source: "Kryvyi, example 3"
input:
  system:
    - "2.1*x1 + 1.1*x2 + 0*x3 + x4 + 2.3*x5 = 0"
    - "0.5*x1 + 0.2*x2 + x3 - 1.3*x5 = 0"
    - "0.1*x1 + 2.5*x3 + 2*x4 = 0"
expect:
  solvable: true
  rank: 3
  particular: [0, 0, 0, 0, 0]
  basis: [[0.7371, -1.46055, -0.07644, 0.058695, 0], [1.289925, -2.58531, -0.051597, 0, 0.058695]]
  certificate: null
  steps:
    tss:
      - [1, [1.1, -2.1, 0, 0, 0], 0.13]
      - [1, [0, 0, 1, 0, 0], 1]
      - [1, [1, 0, 0, -2.1, 0], 0.5]
      - [1, [2.3, 0, 0, 0, -2.1], 3.88]
      - [2, [1.1, -2.1, -0.13, 0, 0], -0.215]
      - [2, [0.42, -1.05, 0, 0.273, 0], 0.588]
      - [2, [3.969, -8.148, 0, 0, 0.273], 0.3969]
      - [3, [0.7371, -1.46055, -0.07644, 0.058695, 0], null]
      - [3, [1.289925, -2.58531, -0.051597, 0, 0.058695], null]
---
type: constraint.rational_system
method: tss
title: "Inhomogeneous system"
source: "Kryvyi, example 4"
input:
  system:
    - "-3*x - 4*y + 5*z - 6*u = 2"
    - "2*x + 3*y - 2*z + u = -1"
    - "x - y - z + 2*u = 1"
  variables: [x, y, z, u]
expect:
  solvable: true
  rank: 3
  particular: [4/5, -3/5, 2/5, 0]
  basis: [[7, 6, 21, 10]]
  certificate: null
  steps:
    tss:
      - [1, [-4, 3, 0, 0, 0], 1]
      - [1, [5, 0, 3, 0, 0], 4]
      - [1, [-2, 0, 0, 1, 0], -3]
      - [1, [-2, 0, 0, 0, 3], -1]
      - [2, [-7, 4, -1, 0, 0], -10]
      - [2, [14, -9, 0, -1, 0], 21]
      - [2, [2, -1, 0, 0, -1], 4]
      - [3, [-7, -6, -21, -10, 0], null]
      - [3, [-4, 3, -2, 0, -5], null]
---
type: constraint.rational_system
method: tss
title: "No solution, with the certificate of theorem 6"
source: constructed
input:
  system:
    - "x + y = 1"
    - "x - y = 0"
    - "3*x + y = 5"
expect:
  solvable: false
  rank: 2
  particular: null
  basis: null
  certificate: [-2, -1, 1]
  steps:
    tss:
      - [1, [1, -1, 0], 2]
      - [1, [-1, 0, -1], -1]
      - [2, [1, 1, 2], -6]
---
type: constraint.rational_system
method: flint
title: Any basis and any solution
input:
  system: [x + 2*y - z = 3]
expect: {solvable: true, rank: 1}
accept:
  - {particular: [1/2, 1, -1/2], basis: [[1, 1, 3], [0, 0.5, 1]]}
reject:
  - {basis: [[1, 1, 3], [2, 2, 6]]}
  - {basis: [[1, 1, 3], [0, 1, 2], [1, 0, 1]]}
  - {particular: [1, 1, 1]}
---
type: constraint.rational_system
title: Any certificate
input:
  system: [x + y = 1, 2*x + 2*y = 3]
expect: {solvable: false}
accept:
  - {certificate: [1, -1/2]}
reject:
  - {certificate: [0, 0]}
