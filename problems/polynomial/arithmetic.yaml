type: polynomial.arithmetic
method: coefficients
title: "A product modulo 5"
source: Rybin, example 1.62
input: {operation: "multiply", a: "x^3 + 3*x + 1", b: "x^2 + 2", modulus: 5}
expect:
  result: "x^5 + x^2 + x + 2"
  degree: 5
  leading_term: "x^5"
  exponents: [[5], [2], [1], [0]]
  steps:
    coefficients:
      - [0, 0, 1, 0, 3, 1]
      - [0, 0, 0, 1, 0, 2]
      - [1, 0, 0, 1, 1, 2]
accept:
  - {result: "2 + 6x + x^2 - 4x^5"}
reject:
  - {result: "(x^3 + 3*x + 1)*(x^2 + 2)"}
  - {result: "x^5 + x^2 + 2"}
---
type: polynomial.arithmetic
method: coefficients
title: "A sum"
source: constructed
input: {operation: "add", a: "x^3 + 3*x + 1", b: "x^2 - 3*x + 1/2"}
expect:
  result: "x^3 + x^2 + 3/2"
  degree: 3
  leading_term: "x^3"
  exponents: [[3], [2], [0]]
  steps:
    coefficients:
      - [1, 0, 3, 1]
      - [0, 1, -3, "1/2"]
      - [1, 1, 0, "3/2"]
---
type: polynomial.arithmetic
method: coefficients
title: "Ordering the terms"
source: Rybin, example 1.70
input: {operation: "expand", a: "y^2*z + z^4 + x*y^3", variables: ["x", "y", "z"]}
expect:
  result: "x*y^3 + y^2*z + z^4"
  degree: 4
  leading_term: "x*y^3"
  exponents: [[1, 3, 0], [0, 2, 1], [0, 0, 4]]
---
type: polynomial.arithmetic
method: coefficients
title: "Exponents as points"
source: Rybin, example 1.72
input: {operation: "expand", a: "x^4*y + 2*x^3*y^2 - x^3 + 5*x^2*y^3 + y^2", variables: ["x", "y"]}
expect:
  result: "x^4*y + 2*x^3*y^2 - x^3 + 5*x^2*y^3 + y^2"
  degree: 5
  leading_term: "x^4*y"
  exponents: [[4, 1], [3, 2], [3, 0], [2, 3], [0, 2]]
---
type: polynomial.arithmetic
method: flint
title: "Zero divisors modulo 6"
source: constructed
input: {operation: multiply, a: "2*x*y + 4", b: "3*x - 3", modulus: 6}
expect: {result: 0, degree: null, leading_term: null, exponents: []}
