type: polynomial.square_free
method: derivative
title: "Multiplicities 1, 2 and 3"
source: constructed
input: {polynomial: "x^8 - x^7 - x^6 + 3*x^5 - 7*x^4 + 9*x^3 - 7*x^2 + 5*x - 2"}
expect:
  factors: [["x + 2", 1], ["x^2 + 1", 2], ["x - 1", 3]]
  square_free: false
  steps:
    rounds:
      - ["x^8 - x^7 - x^6 + 3*x^5 - 7*x^4 + 9*x^3 - 7*x^2 + 5*x - 2", "x^4 - 2*x^3 + 2*x^2 - 2*x + 1", "x^4 + x^3 - x^2 + x - 2", "x^3 - x^2 + x - 1", "x + 2"]
      - ["x^4 - 2*x^3 + 2*x^2 - 2*x + 1", "x - 1", "x^3 - x^2 + x - 1", "x - 1", "x^2 + 1"]
      - ["x - 1", 1, "x - 1", 1, "x - 1"]
accept:
  - {factors: [["1 - x", 3], ["2*x + 4", 1], ["x^2 + 1", 2]]}
reject:
  - {factors: [["x + 2", 1], ["x^2 + 1", 2], ["x - 1", 2]]}
---
type: polynomial.square_free
method: flint
title: "Two factors of one multiplicity"
source: constructed
input: {polynomial: "x*(x - 1)^30*(2*x + 1)^30"}
expect: {factors: [["x", 1], ["2*x^2 - x - 1", 30]], square_free: false}
