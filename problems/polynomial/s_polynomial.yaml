type: polynomial.s_polynomial
method: definition
title: "A linked pair"
source: Rybin, example 1.73
input: {a: "x^3*y + x^3", b: "x^2*y^4 + x^2*y^2", variables: ["x", "y"]}
expect:
  s_polynomial: "x^3*y^3 - x^3*y^2"
  linked: true
  steps:
    parts:
      - ["x^3*y", "x^2*y^4", "y^3", "x", "x^3*y^3 - x^3*y^2"]
accept:
  - {s_polynomial: "2*x^3*y^2*(1 - y)"}
reject:
  - {s_polynomial: 0}
  - {s_polynomial: "x^3*y^3 + x^3*y^2"}
---
type: polynomial.s_polynomial
method: definition
title: "Linear polynomials"
source: Rybin, example 1.69
input: {a: "3*x + 2*y - z - u - 5", b: "6*x - 6*y + z - u + 10", variables: ["x", "y", "z", "u"]}
expect:
  s_polynomial: "10*y - 3*z - u - 20"
  linked: true
  steps:
    parts:
      - ["3*x", "6*x", 2, 1, "10*y - 3*z - u - 20"]
