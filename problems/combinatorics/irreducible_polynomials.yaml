type: combinatorics.irreducible_polynomials
method: moebius
title: "Degree 6 over GF(2)"
source: Rybin, examples 1.143 and 1.144
input: {degree: 6, modulus: 2}
expect:
  count: 9
  polynomials: [
    "x^6 + x + 1", "x^6 + x^3 + 1", "x^6 + x^4 + x^2 + x + 1", "x^6 + x^4 + x^3 + x + 1",
    "x^6 + x^5 + 1", "x^6 + x^5 + x^2 + x + 1", "x^6 + x^5 + x^3 + x^2 + 1", "x^6 + x^5 + x^4 + x + 1",
    "x^6 + x^5 + x^4 + x^2 + 1"]
  steps:
    terms:
      - [1, 64, 64]
      - [-1, 8, -8]
      - [-1, 4, -4]
      - [1, 2, 2]
---
type: combinatorics.irreducible_polynomials
title: Degree 2 over GF(3)
input: {degree: 2, modulus: 3}
expect: {count: 3, polynomials: [x^2 + 1, x^2 + x - 1, x^2 - x - 1]}
reject:
  - {polynomials: [x^2 + 2, x^2 + x + 2, x^2 + 2x + 2]}
