type: polynomial.groebner_basis
method: buchberger
title: "Two curves"
source: constructed
input: {polynomials: ["x^2 - y", "x*y - 1"], variables: ["x", "y"]}
expect:
  basis: ["x^2 - y", "x*y - 1", "x - y^2", "y^3 - 1"]
  reduced_basis: ["x - y^2", "y^3 - 1"]
  is_groebner: false
  steps:
    pairs:
      - [1, 2, "x - y^2", "x - y^2"]
      - [1, 3, "x*y^2 - y", 0]
      - [2, 3, "y^3 - 1", "y^3 - 1"]
      - [2, 4, "x - y^2", 0]
---
type: polynomial.groebner_basis
method: buchberger
title: "Four linear polynomials"
source: Rybin, example 1.69
input: {polynomials: ["5*x - y + 2*z - u + 2", "3*x + 2*y - z - u - 5", "4*x - 3*y - 2*z - u + 3", "6*x - 6*y + z - u + 10"], variables: ["x", "y", "z", "u"]}
expect:
  basis: ["5*x - y + 2*z - u + 2", "3*x + 2*y - z - u - 5", "4*x - 3*y - 2*z - u + 3", "6*x - 6*y + z - u + 10", "-13*y + 11*z + 2*u + 31", "71*z + 7*u + 50"]
  reduced_basis: ["71*x - 18*u - 17", "71*y - 5*u - 127", "71*z + 7*u + 50"]
  is_groebner: false
  steps:
    pairs:
      - [1, 2, "-13*y + 11*z + 2*u + 31", "-13*y + 11*z + 2*u + 31"]
      - [1, 3, "11*y + 18*z + u - 7", "71*z + 7*u + 50"]
      - [1, 4, "24*y + 7*z - u - 38", 0]
      - [2, 3, "17*y + 2*z - u - 29", 0]
      - [2, 4, "10*y - 3*z - u - 20", 0]
      - [3, 4, "3*y - 8*z - u - 11", 0]
accept:
  - {basis: ["5*x - y + 2*z - u + 2", "-13*y + 11*z + 2*u + 31", "71*z + 7*u + 50"]}
reject:
  - {basis: ["5*x - y + 2*z - u + 2", "-13*y + 11*z + 2*u + 31"]}
  - {basis: ["x", "y", "z"]}
---
type: polynomial.groebner_basis
method: buchberger
title: "One variable"
source: Rybin, example 1.67
input: {polynomials: ["x^2 - 1", "(x - 1)^2"], variables: ["x"]}
expect:
  basis: ["x^2 - 1", "x^2 - 2*x + 1", "x - 1"]
  reduced_basis: ["x - 1"]
  is_groebner: false
  steps:
    pairs:
      - [1, 2, "2*x - 2", "x - 1"]
      - [1, 3, "x - 1", 0]
      - [2, 3, "-x + 1", 0]
---
type: polynomial.groebner_basis
method: buchberger
title: "The circle and a secant, z highest"
source: Rybin, remark 1.45
input: {polynomials: ["x1^2 + y1^2 - 1", "x2^2 + y2^2 - 1", "y1*(x2 - z) - y2*(x1 - z)", "(y1 - y2)*w - 1"], variables: ["z", "x1", "x2", "y1", "y2", "w"]}
expect:
  basis: ["x1^2 + y1^2 - 1", "x2^2 + y2^2 - 1", "-z*y1 + z*y2 - x1*y2 + x2*y1", "y1*w - y2*w - 1", "-z - x1*y2*w + x2*y1*w"]
  reduced_basis: ["z + x1*y2*w - x2*y2*w - x2", "x1^2 + y1^2 - 1", "x2^2 + y2^2 - 1", "y1*w - y2*w - 1"]
  is_groebner: false
---
type: polynomial.groebner_basis
method: fast
title: "The circle and a secant"
source: Rybin, example 1.74
input: {polynomials: ["x1^2 + y1^2 - 1", "x2^2 + y2^2 - 1", "y1*(x2 - z) - y2*(x1 - z)", "(y1 - y2)*w - 1"], variables: ["x1", "x2", "y1", "y2", "z", "w"]}
expect:
  reduced_basis: ["x1^2 + y1^2 - 1", "x1*x2 - x1*z - x2*z + y1*y2 + 1", "2*x1*y2 - 2*x2*y2*z^2 + 2*x2*y2 + 4*y1*y2^2*z + y1*z^3 - y1*z - y2*z^3 - y2*z", "x1*z^2 - x1 + x2*z^2 - x2 - 2*y1*y2*z", "x2^2 + y2^2 - 1", "2*x2*y1 - 2*x2*y2*z^2 + 2*x2*y2 + 4*y1*y2^2*z + y1*z^3 - 3*y1*z - y2*z^3 + y2*z", "2*x2*y2*w + x2*z^2 + x2 + 2*y2^3*z*w + 2*y2^2*z - 2*y2*z*w - 2*z", "x2*z^3 - x2*z + 2*y2^3*z^2*w + 2*y2^2*z^2 - 2*y2*z^2*w + 2*y2*w - z^2 + 1", "4*y1*y2^2*z^2 + y1*z^4 - 2*y1*z^2 + y1 + 4*y2^4*z^2*w + 4*y2^3*z^2 - 4*y2^2*z^2*w + 4*y2^2*w - y2*z^4 - 2*y2*z^2 + 3*y2", "y1*w - y2*w - 1", "4*y2^4*z^2*w^2 + 8*y2^3*z^2*w - 4*y2^2*z^2*w^2 + 4*y2^2*z^2 + 4*y2^2*w^2 - 4*y2*z^2*w + 4*y2*w + z^4 - 2*z^2 + 1"]
  is_groebner: false
---
type: polynomial.groebner_basis
title: "Two curves, by total degree"
source: constructed
input: {polynomials: ["x^2 - y", "x*y - 1"], order: grevlex}
expect: {reduced_basis: ["x^2 - y", "x*y - 1", "y^2 - x"], is_groebner: false}
