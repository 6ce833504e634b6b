type: polynomial.crt
method: formula
title: "Two congruences"
source: constructed
input: {residues: ["x", 3], moduli: ["x^2 + 1", "x - 1"]}
expect:
  polynomial: "x^2 + x + 1"
  steps:
    terms:
      - ["x^2 + 1", "x", "x - 1", "-1/2*x - 1/2"]
      - ["x - 1", 3, "x^2 + 1", "1/2"]
reject:
  - {polynomial: "x^3 + 2*x"}
  - {polynomial: "x + (x^2 + 1)*1"}
---
type: polynomial.crt
method: formula
title: "Modulo 2"
source: constructed
input: {residues: ["x + 1", 1], moduli: ["x^2 + x + 1", "x^2"], modulus: 2}
expect:
  polynomial: "x^3 + x^2 + 1"
  steps:
    terms:
      - ["x^2 + x + 1", "x + 1", "x^2", "x"]
      - ["x^2", 1, "x^2 + x + 1", "x + 1"]
---
type: polynomial.crt
method: flint
title: "Three congruences"
source: constructed
input: {residues: [1, 2, 5], moduli: ["x", "x - 1", "x - 2"]}
expect: {polynomial: "x^2 + 1"}
