type: code.shannon_fano
method: halving
title: "Seven symbols by halving"
source: Rybin, section 1.6.6, data of example 1.87
input: {frequencies: {a: 0.22, b: 0.2, c: 0.15, d: 0.13, e: 0.12, f: 0.1, g: 0.08}, message: beda}
expect:
  code: {a: "00", b: "010", c: "011", d: "100", e: "101", f: "110", g: "111"}
  average_length: 2.78
  encoded: "01010110000"
  steps:
    splits:
      - [0.22, 0, 0, null]
      - [0.2, 0, 1, 0]
      - [0.15, 0, 1, 1]
      - [0.13, 1, 0, 0]
      - [0.12, 1, 0, 1]
      - [0.1, 1, 1, 0]
      - [0.08, 1, 1, 1]
reject:
  - code: {a: "01", b: "00", c: "110", d: "101", e: "100", f: "1111", g: "1110"}
  - {average_length: 2.76}
---
type: code.shannon_fano
title: "A tie between cuts"
source: constructed
input: {frequencies: {p: 1, q: 1, r: 1}}
expect:
  code: {p: "0", q: "10", r: "11"}
  average_length: 5/3
  steps:
    splits:
      - [1, 0, null]
      - [1, 1, 0]
      - [1, 1, 1]
---
type: code.shannon_fano
title: "A tie that changes the average length"
source: constructed
input: {frequencies: {a: 3, b: 1, c: 1, d: 1, e: 1}, message: bead}
expect:
  code: {a: "0", b: "100", c: "101", d: "110", e: "111"}
  average_length: 15/7
  encoded: "1001110110"
accept:
  - code: {a: "00", b: "01", c: "10", d: "110", e: "111"}
    average_length: 16/7
    encoded: "0111100110"
