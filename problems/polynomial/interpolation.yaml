type: polynomial.interpolation
method: lagrange
title: "Three points"
source: Rybin, example 1.56
input: {points: [[-2, 23], [1, -1], [3, 13]]}
expect:
  polynomial: "3*x^2 - 5*x + 1"
  degree: 2
  steps:
    lagrange:
      - ["x^2 - 4*x + 3", 15, "23/15"]
      - ["x^2 - x - 6", -6, "1/6"]
      - ["x^2 + x - 2", 10, "13/10"]
reject:
  - {polynomial: "23/15*(x - 1)*(x - 3) + 1/6*(x + 2)*(x - 3) + 13/10*(x + 2)*(x - 1)"}
  - {polynomial: "3*x^2 + 5*x + 1"}
---
type: polynomial.interpolation
method: flint
title: "A secret shared modulo 7"
source: constructed
input: {points: [[1, 1], [2, 3], [4, 4]], modulus: 7}
expect: {polynomial: "3*x^2 + 5", degree: 2}
