type: polynomial.horner
method: horner
title: "Powers of x - 2"
source: Rybin, example 1.52, tables 1.34 and 1.35
input: {polynomial: "x^4 + 2*x^3 - 3*x^2 + x - 5", point: 2}
expect:
  value: 17
  quotient: "x^3 + 4*x^2 + 5*x + 11"
  taylor: [17, 45, 33, 10, 1]
  multiplicity: 0
  steps:
    horner:
      - [1, 2, -3, 1, -5]
      - [1, 4, 5, 11, 17]
    triangle:
      - [1, 2, -3, 1, -5]
      - [1, 4, 5, 11, 17]
      - [1, 6, 17, 45, null]
      - [1, 8, 33, null, null]
      - [1, 10, null, null, null]
      - [1, null, null, null, null]
reject:
  - {taylor: [1, 10, 33, 45, 17]}
  - {value: -17}
---
type: polynomial.horner
method: flint
title: "A triple root"
source: constructed
input: {polynomial: "(2*x - 1)^3*(x + 1)", point: 1/2}
expect: {value: 0, taylor: [0, 0, 0, 12, 8], multiplicity: 3}
