type: polynomial.division
method: long_division
title: "Modulo 3"
source: Rybin, example 1.48
input: {a: "x^5 + 2*x^3 + x^2 + 2", b: "2*x^3 + 2*x^2 + x + 2", modulus: 3}
expect:
  quotient: "2*x^2 + x + 2"
  remainder: "x^2 + 2*x + 1"
  steps:
    long_division:
      - ["2*x^2", "2*x^2", "x^5 + x^4 + 2*x^3 + x^2", "2*x^4 + 2"]
      - ["x", "2*x^2 + x", "2*x^4 + 2*x^3 + x^2 + 2*x", "x^3 + 2*x^2 + x + 2"]
      - [2, "2*x^2 + x + 2", "x^3 + x^2 + 2*x + 1", "x^2 + 2*x + 1"]
accept:
  - {quotient: "-x^2 + x - 1", remainder: "(x + 1)^2"}
reject:
  - {remainder: "x^2 + 1"}
---
type: polynomial.division
method: long_division
title: "Modulo 2"
source: Rybin, example 1.49
input: {a: "x^5 + x^4 + 1", b: "x^4 + x^2 + 1", modulus: 2}
expect:
  quotient: "x + 1"
  remainder: "x^3 + x^2 + x"
  steps:
    long_division:
      - ["x", "x", "x^5 + x^3 + x", "x^4 + x^3 + x + 1"]
      - [1, "x + 1", "x^4 + x^2 + 1", "x^3 + x^2 + x"]
---
type: polynomial.division
method: long_division
title: "Modulo 5"
source: Rybin, example 1.50
input: {a: "4*x^5 + 4*x^4 + x^3 + 4*x^2 + x + 1", b: "4*x^3 + 2*x^2 + 2*x + 2", modulus: 5}
expect:
  quotient: "x^2 + 3*x + 2"
  remainder: "2*x^2 + x + 2"
  steps:
    long_division:
      - ["x^2", "x^2", "4*x^5 + 2*x^4 + 2*x^3 + 2*x^2", "2*x^4 + 4*x^3 + 2*x^2 + x + 1"]
      - ["3*x", "x^2 + 3*x", "2*x^4 + x^3 + x^2 + x", "3*x^3 + x^2 + 1"]
      - [2, "x^2 + 3*x + 2", "3*x^3 + 4*x^2 + 4*x + 4", "2*x^2 + x + 2"]
---
type: polynomial.division
method: coefficients
title: "In place"
source: Rybin, example 1.51, table 1.32
input: {a: "x^4 + x^3 - 3*x^2 - 4*x - 1", b: "x^3 + x^2 - x - 1"}
expect:
  quotient: "x"
  remainder: "-2*x^2 - 3*x - 1"
  steps:
    coefficients:
      - [null, 1, 1, -3, -4, -1]
      - [1, null, 0, -2, -3, null]
      - [0, null, null, -2, -3, -1]
---
type: polynomial.division
method: flint
title: "A high degree"
source: constructed
input: {a: "x^2025 + 1", b: "x^1000 - 2"}
expect: {quotient: "x^1025 + 2*x^25", remainder: "4*x^25 + 1"}
