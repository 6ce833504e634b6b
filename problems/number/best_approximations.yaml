type: number.best_approximations
method: search
title: "6/17"
source: Rybin, example 1.23
input: {value: "6/17"}
expect:
  fractions: [0, "1/2", "1/3", "4/11", "5/14", "6/17"]
reject:
  - {fractions: [0, "1/2", "1/3", "6/17"]}
---
type: number.best_approximations
method: search
title: "Square root of 28"
source: constructed
input: {value: "sqrt(28)", max_denominator: 30}
expect:
  fractions: [5, "11/2", "16/3", "21/4", "37/7", "90/17", "127/24"]
---
type: number.best_approximations
method: semiconvergents
title: "Ten decimals of π"
source: constructed
input: {value: 3.1415926536, max_denominator: 200}
expect:
  fractions: [3, 13/4, 16/5, 19/6, 22/7, 179/57, 201/64, 223/71, 245/78, 267/85, 289/92, 311/99,
    333/106, 355/113]
