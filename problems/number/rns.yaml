type: number.rns
method: componentwise
title: "13 + 11"
source: Rybin, example 1.44
input: {basis: [3, 7, 8], a: 13, b: 11, operation: "add"}
expect:
  code_a: [1, 6, 5]
  code_b: [2, 4, 3]
  code: [0, 3, 0]
  value: 24
  overflow: false
  steps:
    residues:
      - [1, 6, 5]
      - [2, 4, 3]
      - [0, 3, 0]
reject:
  - {code: [3, 10, 8]}
---
type: number.rns
method: componentwise
title: "13 * 11"
source: Rybin, example 1.44
input: {basis: [3, 7, 8], a: 13, b: 11, operation: "multiply"}
expect:
  code_a: [1, 6, 5]
  code_b: [2, 4, 3]
  code: [2, 3, 7]
  value: 143
  overflow: false
  steps:
    residues:
      - [1, 6, 5]
      - [2, 4, 3]
      - [2, 3, 7]
---
type: number.rns
method: componentwise
title: "Decoding"
source: Rybin, example 1.44
input: {basis: [3, 7, 8], a: [2, 3, 7]}
expect:
  code_a: [2, 3, 7]
  code_b: null
  code: [2, 3, 7]
  value: 143
  overflow: false
  steps:
    residues:
      - [2, 3, 7]
---
type: number.rns
method: componentwise
title: "A negative difference wraps round"
source: constructed
input: {basis: [3, 7, 8], a: 11, b: 13, operation: subtract}
expect: {code: [1, 5, 6], value: 166, overflow: true}
