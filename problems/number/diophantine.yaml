type: number.diophantine
method: extended_euclid
title: "126x - 102y = 18"
source: Rybin, example 1.24, table 1.17
input: {coefficients: [126, -102], rhs: 18}
expect:
  solvable: true
  gcd: 6
  particular: [-12, -15]
  basis: [[17, 21]]
  steps:
    euclid:
      - [126, 102, 24, 6, 0]
      - [null, null, 1, 4, 4]
      - [1, 0, 1, -4, 17]
      - [0, 1, -1, 5, -21]
accept:
  - {particular: [5, 6], basis: [[-17, -21]]}
reject:
  - {particular: [-12, 15]}
  - {basis: [[102, 126]]}
---
type: number.diophantine
method: extended_euclid
title: "253x - 449y = 1"
source: Rybin, example 1.25, table 1.18
input: {coefficients: [253, -449], rhs: 1}
expect:
  solvable: true
  gcd: 1
  particular: [-126, -71]
  basis: [[449, 253]]
  steps:
    euclid:
      - [253, 449, 253, 196, 57, 25, 7, 4, 3, 1, 0]
      - [null, null, 0, 1, 1, 3, 2, 3, 1, 1, 3]
      - [1, 0, 1, -1, 2, -7, 16, -55, 71, -126, 449]
      - [0, 1, 0, 1, -1, 4, -9, 31, -40, 71, -253]
---
type: number.diophantine
method: extended_euclid
title: "2071x - 2318y = -95"
source: Rybin, example 1.26, table 1.19
input: {coefficients: [2071, -2318], rhs: -95}
expect:
  solvable: true
  gcd: 19
  particular: [235, 210]
  basis: [[122, 109]]
  steps:
    euclid:
      - [2071, 2318, 2071, 247, 95, 57, 38, 19, 0]
      - [null, null, 0, 1, 8, 2, 1, 1, 2]
      - [1, 0, 1, -1, 9, -19, 28, -47, 122]
      - [0, 1, 0, 1, -8, 17, -25, 42, -109]
---
type: number.diophantine
method: extended_euclid
title: "Three unknowns"
source: constructed
input: {coefficients: [12, -18, 10], rhs: 4}
expect:
  solvable: true
  gcd: 2
  particular: [-4, -4, -2]
  basis: [[3, 2, 0], [5, 5, 3]]
  steps:
    euclid:
      - [12, 18, 12, 6, 0]
      - [null, null, 0, 1, 2]
      - [1, 0, 1, -1, 3]
      - [0, 1, 0, 1, -2]
    chain:
      - [12, 18, 6, -1, 1]
      - [6, 10, 2, 2, -1]
---
type: number.diophantine
method: extended_euclid
title: "No solution"
source: constructed
input: {coefficients: [126, -102], rhs: 20}
expect:
  solvable: false
  gcd: 6
  particular: null
  basis: null
---
type: number.diophantine
method: flint
title: "By FLINT"
source: constructed
input: {coefficients: [6, 10, 15], rhs: 1}
expect: {gcd: 1, particular: [1, 1, -1], basis: [[5, -3, 0], [0, 3, -2]]}
