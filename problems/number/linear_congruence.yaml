type: number.linear_congruence
method: extended_euclid
title: "378x = 90 (mod 120)"
source: Rybin, example 1.39, table 1.22
input: {a: 378, b: 90, modulus: 120}
expect:
  solvable: true
  count: 6
  solutions: [105, 125, 145, 165, 185, 205]
  steps:
    euclid:
      - [378, 120, 18, 12, 6, 0]
      - [null, null, 3, 6, 1, 2]
      - [1, 0, 1, -6, 7, -20]
      - [0, 1, -3, 19, -22, 63]
accept:
  - {solutions: [-15, 5, 25, 45, 65, 85]}
reject:
  - {solutions: [5]}
  - {solutions: [5, 25, 45, 65, 85, 125]}
---
type: number.linear_congruence
method: extended_euclid
title: "46/65 modulo 71"
source: Rybin, example 1.40, table 1.23
input: {a: 65, b: 46, modulus: 71}
expect:
  solvable: true
  count: 1
  solutions: [16]
  steps:
    euclid:
      - [65, 71, 65, 6, 5, 1, 0]
      - [null, null, 0, 1, 10, 1, 5]
      - [1, 0, 1, -1, 11, -12, 71]
      - [0, 1, 0, 1, -10, 11, -65]
---
type: number.linear_congruence
method: euler
title: "11x = 15 (mod 24)"
source: Rybin, example 1.41
input: {a: 11, b: 15, modulus: 24}
expect:
  solvable: true
  count: 1
  solutions: [21]
  steps:
    euler:
      - [11, 15, 24, 8, 11, 21]
---
type: number.linear_congruence
method: binomial
title: "8x = 2 (mod 13)"
source: Rybin, example 1.42
input: {a: 8, b: 2, modulus: 13}
expect:
  solvable: true
  count: 1
  solutions: [10]
  steps:
    binomial:
      - [8, 99, -198, 10]
---
type: number.linear_congruence
method: extended_euclid
title: "No solution"
source: constructed
input: {a: 6, b: 5, modulus: 9}
expect: {solvable: false, count: 0, solutions: null}
---
type: number.linear_congruence
method: flint
title: "The inverse of 3 modulo 10^20"
source: constructed
input: {a: 3, b: 1, modulus: 10^20}
expect: {solutions: [66666666666666666667]}
