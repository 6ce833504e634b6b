type: number.crt
method: formula
title: "Four congruences"
source: Rybin, example 1.43, tables 1.24-1.27
input: {residues: [2, 12, 20, 4], moduli: [29, 20, 23, 13]}
expect:
  x: 152832
  modulus: 173420
  steps:
    terms:
      - [29, 2, 5980, 5, 29900]
      - [20, 12, 8671, 11, 95381]
      - [23, 20, 7540, 17, 128180]
      - [13, 4, 13340, 7, 93380]
    euclid_1:
      - [5980, 29, 6, 5, 1, 0]
      - [null, null, 206, 4, 1, 5]
      - [1, 0, 1, -4, 5, -29]
      - [0, 1, -206, 825, -1031, 5980]
    euclid_2:
      - [8671, 20, 11, 9, 2, 1, 0]
      - [null, null, 433, 1, 1, 4, 2]
      - [1, 0, 1, -1, 2, -9, 20]
      - [0, 1, -433, 434, -867, 3902, -8671]
    euclid_3:
      - [7540, 23, 19, 4, 3, 1, 0]
      - [null, null, 327, 1, 4, 1, 3]
      - [1, 0, 1, -1, 5, -6, 23]
      - [0, 1, -327, 328, -1639, 1967, -7540]
    euclid_4:
      - [13340, 13, 2, 1, 0]
      - [null, null, 1026, 6, 2]
      - [1, 0, 1, -6, 13]
      - [0, 1, -1026, 6157, -13340]
reject:
  - {x: 326252}
  - {solvable: false}
---
type: number.crt
title: "Moduli that are not coprime"
source: constructed
input: {residues: [3, 7, 1], moduli: [4, 10, 6]}
expect:
  solvable: true
  x: 7
  modulus: 60
  steps:
    substitutions:
      - [4, 3, 1, 3, 3, 4]
      - [10, 7, 2, 1, 7, 20]
      - [6, 1, 2, 0, 7, 60]
---
type: number.crt
title: "No solution"
source: constructed
input: {residues: [1, 2], moduli: [4, 6]}
expect:
  solvable: false
  x: null
  modulus: null
---
type: number.crt
method: flint
title: "Long moduli"
source: constructed
input: {residues: [-1, -1], moduli: [10^20, 6 * 10^10]}
expect:
  x: 299999999999999999999
  modulus: 300000000000000000000
