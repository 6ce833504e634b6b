type: number.division
method: direct
title: "A negative dividend"
source: constructed
input: {a: -48, b: 109}
expect:
  quotient: -1
  remainder: 61
reject:
  - {quotient: 0, remainder: -48}
---
type: number.division
method: digit_weights
title: "The rule for 11 of example 1.31"
source: constructed
input: {a: 918273, b: 11}
expect:
  quotient: 83479
  remainder: 4
  steps:
    weights:
      - [3, 7, 2, 8, 1, 9]
      - [1, -1, 1, -1, 1, -1]
      - [3, -7, 2, -8, 1, -9]
---
type: number.division
method: digit_weights
title: "The rule for 9 of example 1.31"
source: constructed
input: {a: 4704, b: 9}
expect:
  quotient: 522
  remainder: 6
  steps:
    weights:
      - [4, 0, 7, 4]
      - [1, 1, 1, 1]
      - [4, 0, 7, 4]
---
type: number.division
method: flint
title: "A long dividend and a negative divisor"
source: constructed
input: {a: 10^30, b: -7}
expect:
  quotient: -142857142857142857142857142857
  remainder: 1
