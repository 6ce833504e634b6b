type: number.fibonacci
method: recurrence
title: "The 46th number"
source: Rybin, remark 1.22
input: {n: 46}
expect:
  value: 1836311903
  period: null
reject:
  - {value: 1134903170}
---
type: number.fibonacci
method: recurrence
title: "Modulo 4"
source: constructed
input: {n: 14, modulus: 4}
expect:
  value: 1
  period: 6
  steps:
    sequence:
      - [1, 1, 2, 3, 1, 0, 1, 1, 2, 3, 1, 0, 1, 1]
---
type: number.fibonacci
method: binet
title: "By formula 1.49"
source: constructed
input: {n: 9}
expect:
  value: 34
  period: null
  steps:
    binet:
      - [76, 34]
---
type: number.fibonacci
method: flint
title: "A distant number modulo 1000"
source: constructed
input: {n: 1500 * 10^30 + 16, modulus: 1000}
expect: {value: 987, period: 1500}
