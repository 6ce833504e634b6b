type: polynomial.irreducibility
method: eisenstein
title: "Eisenstein with p = 2"
source: Rybin, example 1.61
input: {polynomial: "x^5 + 2*x^4 + 4*x^3 + 6*x + 2"}
expect:
  irreducible: true
  eisenstein_primes: [2]
  reduction_prime: null
  steps:
    eisenstein:
      - [2, 1, 2]
reject:
  - {eisenstein_primes: [2, 3]}
  - {irreducible: false}
---
type: polynomial.irreducibility
method: eisenstein
title: "Eisenstein with p = 3"
source: Rybin, example 1.57
input: {polynomial: "x^3 + 3*x^2 + 9*x + 6"}
expect:
  irreducible: true
  eisenstein_primes: [3]
  reduction_prime: 5
  steps:
    eisenstein:
      - [3, 1, 6]
---
type: polynomial.irreducibility
method: reduction
title: "Irreducible modulo 2"
source: Rybin, example 1.64
input: {polynomial: "x^3 + 7*x^2 + 4*x + 3"}
expect:
  irreducible: true
  eisenstein_primes: []
  reduction_prime: 2
  steps:
    reductions:
      - [2, "x^3 + x^2 + 1", [3]]
---
type: polynomial.irreducibility
method: reduction
title: "Eisenstein does not apply"
source: Rybin, example 1.57
input: {polynomial: "x^4 + 2*x^3 - 8*x^2 - 2*x + 3"}
expect:
  irreducible: true
  eisenstein_primes: []
  reduction_prime: 13
  steps:
    reductions:
      - [2, "x^4 + 1", [1, 1, 1, 1]]
      - [3, "x^4 + 2*x^3 + x^2 + x", [1, 3]]
      - [5, "x^4 + 2*x^3 + 2*x^2 + 3*x + 3", [1, 3]]
      - [7, "x^4 + 2*x^3 + 6*x^2 + 5*x + 3", [2, 2]]
      - [11, "x^4 + 2*x^3 + 3*x^2 + 9*x + 3", [1, 3]]
      - [13, "x^4 + 2*x^3 + 5*x^2 + 11*x + 3", [4]]
---
type: polynomial.irreducibility
method: flint
title: "Neither test applies"
source: constructed
input: {polynomial: "x^4 + 1"}
expect: {irreducible: true, eisenstein_primes: [], reduction_prime: null}
