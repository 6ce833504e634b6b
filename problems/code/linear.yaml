type: code.linear
method: syndrome_table
title: "A (5, 2) code from its generator matrix"
source: constructed
input: {generator: ["10110", "01011"], message: "11", received: "11111"}
expect:
  check: ["10100", "11010", "01001"]
  dimension: 2
  distance: 3
  corrects: 1
  weights: [1, 0, 0, 2, 1, 0]
  perfect: false
  encoded: "11101"
  syndrome: "010"
  decodable: true
  error: "00010"
  codeword: "11101"
  message: "11"
  steps:
    reduced:
      - [1, 0, 1, 1, 0]
      - [0, 1, 0, 1, 1]
    syndromes:
      - ["00000", "000"]
      - ["10000", "110"]
      - ["01000", "011"]
      - ["00100", "100"]
      - ["00010", "010"]
      - ["00001", "001"]
      - ["11000", "101"]
      - ["10001", "111"]
accept:
  - {check: ["11010", "01110", "01001"], syndrome: "110", weights: {0: 1, 3: 2, 4: 1}}
reject:
  - {check: ["10100", "11010"]}
  - {codeword: "10110"}
---
type: code.linear
title: "From a check matrix; two codewords are nearest"
source: constructed
input: {check: ["10100", "11010", "01001"], message: "10", received: "11000"}
expect:
  generator: ["10110", "01011"]
  encoded: "10110"
  syndrome: "101"
  decodable: false
  error: "11000"
  codeword: "00000"
  message: "00"
accept:
  - {generator: ["11101", "01011"], encoded: "11101", error: "00101", codeword: "11101", message: "10"}
reject:
  - {generator: ["10110", "01011", "11101"]}
---
type: code.linear
title: "The ternary Hamming code of length 4"
source: constructed
input: {generator: [[1, 0, 1, 1], [0, 1, 1, -1]], modulus: 3, received: "1100"}
expect: {dimension: 2, distance: 3, weights: {0: 1, 3: 8}, perfect: true, error: "0010", codeword: "1120"}
---
type: code.linear
title: "A Reed-Solomon code modulo 11"
source: constructed
input:
  check: [[1, 1, 1, 1, 1], [1, 2, 3, 4, 5]]
  modulus: 11
  received: [1, 9, 1, 10, 0]
expect: {dimension: 3, distance: 3, syndrome: [10, 7], codeword: [1, 9, 1, 0, 0]}
