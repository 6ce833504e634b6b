type: number.residue_ring
method: tables
title: "Z_6"
source: Rybin, example 1.32, table 1.20
input: {modulus: 6}
expect:
  units: [1, 5]
  zero_divisors: [2, 3, 4]
  inverses: [[1, 1], [5, 5]]
  is_field: false
  steps:
    addition:
      - [0, 1, 2, 3, 4, 5]
      - [1, 2, 3, 4, 5, 0]
      - [2, 3, 4, 5, 0, 1]
      - [3, 4, 5, 0, 1, 2]
      - [4, 5, 0, 1, 2, 3]
      - [5, 0, 1, 2, 3, 4]
    multiplication:
      - [0, 0, 0, 0, 0, 0]
      - [0, 1, 2, 3, 4, 5]
      - [0, 2, 4, 0, 2, 4]
      - [0, 3, 0, 3, 0, 3]
      - [0, 4, 2, 0, 4, 2]
      - [0, 5, 4, 3, 2, 1]
reject:
  - {zero_divisors: [0, 2, 3, 4]}
---
type: number.residue_ring
method: tables
title: "Z_3"
source: Rybin, table 1.29
input: {modulus: 3}
expect:
  units: [1, 2]
  zero_divisors: []
  inverses: [[1, 1], [2, 2]]
  is_field: true
  steps:
    addition:
      - [0, 1, 2]
      - [1, 2, 0]
      - [2, 0, 1]
    multiplication:
      - [0, 0, 0]
      - [0, 1, 2]
      - [0, 2, 1]
---
type: number.residue_ring
method: tables
title: "Z_2"
source: Rybin, table 1.30
input: {modulus: 2}
expect:
  units: [1]
  zero_divisors: []
  inverses: [[1, 1]]
  is_field: true
  steps:
    addition:
      - [0, 1]
      - [1, 0]
    multiplication:
      - [0, 0]
      - [0, 1]
---
type: number.residue_ring
method: tables
title: "Z_5"
source: Rybin, table 1.31
input: {modulus: 5}
expect:
  units: [1, 2, 3, 4]
  zero_divisors: []
  inverses: [[1, 1], [2, 3], [3, 2], [4, 4]]
  is_field: true
  steps:
    addition:
      - [0, 1, 2, 3, 4]
      - [1, 2, 3, 4, 0]
      - [2, 3, 4, 0, 1]
      - [3, 4, 0, 1, 2]
      - [4, 0, 1, 2, 3]
    multiplication:
      - [0, 0, 0, 0, 0]
      - [0, 1, 2, 3, 4]
      - [0, 2, 4, 1, 3]
      - [0, 3, 1, 4, 2]
      - [0, 4, 3, 2, 1]
---
type: number.residue_ring
method: tables
title: "Some elements of a large ring"
source: constructed
input: {modulus: 1001, elements: [2, -1, 77, 1003, 0]}
expect: {units: [2, 1000], zero_divisors: [77], inverses: [[2, 501], [1000, 1000]], is_field: false}
