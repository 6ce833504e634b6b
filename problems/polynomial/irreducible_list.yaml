type: polynomial.irreducible_list
method: sieve
title: "Modulo 2, degree up to 2"
source: Rybin, example 1.63
input: {modulus: 2, max_degree: 2}
expect:
  polynomials: ["x", "x + 1", "x^2 + x + 1"]
  counts: [2, 1]
  steps:
    sieve:
      - ["x", null]
      - ["x + 1", null]
      - ["x^2", "x"]
      - ["x^2 + 1", "x + 1"]
      - ["x^2 + x", "x"]
      - ["x^2 + x + 1", null]
reject:
  - {polynomials: ["x", "x + 1", "x^2 + 1"]}
---
type: polynomial.irreducible_list
method: flint
title: "Modulo 3, degree up to 3"
source: constructed
input: {modulus: 3, max_degree: 3}
expect: {counts: [3, 3, 8]}
