type: polynomial.reduction
method: leading_terms
title: "By one polynomial"
source: Rybin, example 1.71
input: {polynomial: "x*y^3 + y^2*z + z^4", divisors: ["3*y^2 + y + z^5"], variables: ["x", "y", "z"]}
expect:
  remainder: "-1/3*x*y*z^5 + 1/9*x*y + 1/9*x*z^5 + y^2*z + z^4"
  quotients: ["1/3*x*y - 1/9*x"]
  reduces_to_zero: false
  steps:
    reduction:
      - [1, "1/3*x*y", "-1/3*x*y^2 - 1/3*x*y*z^5 + y^2*z + z^4"]
      - [1, "-1/9*x", "-1/3*x*y*z^5 + 1/9*x*y + 1/9*x*z^5 + y^2*z + z^4"]
accept:
  - {remainder: "-3*x*y*z^5 + x*y + x*z^5 + 9*y^2*z + 9*z^4"}
reject:
  - {remainder: 0}
  - {quotients: ["1/3*x*y"]}
---
type: polynomial.reduction
method: leading_terms
title: "The same, lower terms too"
source: constructed
input: {polynomial: "x*y^3 + y^2*z + z^4", divisors: ["3*y^2 + y + z^5"], variables: ["x", "y", "z"], full: true}
expect:
  remainder: "-1/3*x*y*z^5 + 1/9*x*y + 1/9*x*z^5 - 1/3*y*z - 1/3*z^6 + z^4"
  quotients: ["1/3*x*y - 1/9*x + 1/3*z"]
  reduces_to_zero: false
  steps:
    reduction:
      - [1, "1/3*x*y", "-1/3*x*y^2 - 1/3*x*y*z^5 + y^2*z + z^4"]
      - [1, "-1/9*x", "-1/3*x*y*z^5 + 1/9*x*y + 1/9*x*z^5 + y^2*z + z^4"]
      - [1, "1/3*z", "-1/3*x*y*z^5 + 1/9*x*y + 1/9*x*z^5 - 1/3*y*z - 1/3*z^6 + z^4"]
---
type: polynomial.reduction
method: leading_terms
title: "To zero by a basis"
source: Rybin, example 1.69
input: {polynomial: "9*x + 3*y + 5*z - 2*u - 4", divisors: ["5*x - y + 2*z - u + 2", "-13*y + 11*z + 2*u + 31", "71*z + 7*u + 50"], variables: ["x", "y", "z", "u"]}
expect:
  remainder: 0
  quotients: ["9/5", "-24/65", "1/13"]
  reduces_to_zero: true
  steps:
    reduction:
      - [1, "9/5", "24/5*y + 7/5*z - 1/5*u - 38/5"]
      - [2, "-24/65", "71/13*z + 7/13*u + 50/13"]
      - [3, "1/13", 0]
---
type: polynomial.reduction
title: "By total degree"
source: constructed
input: {polynomial: "x + y^3", divisors: ["y^2 - x"], order: grlex}
expect: {remainder: "x*y + x", quotients: ["y"]}
