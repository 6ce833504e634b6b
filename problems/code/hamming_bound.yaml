type: code.hamming_bound
method: sphere_packing
title: "Three bits, one error"
source: Rybin, example 1.79
input: {length: 3, errors: 1}
expect:
  ball: 4
  bound: 2
  divides: true
  steps:
    terms:
      - [1, 3]
---
type: code.hamming_bound
title: "The (15, 7) code against the bound"
source: Rybin, example 1.85
input: {length: 15, errors: 2, size: 128}
expect:
  ball: 121
  bound: 270
  divides: false
  within_bound: true
  steps:
    terms:
      - [1, 15, 105]
reject:
  - {bound: 271}
