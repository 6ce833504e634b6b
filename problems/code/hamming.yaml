type: code.hamming
method: parity_checks
title: "One error in the (7, 4) code"
source: constructed
input: {received: "0110111"}
expect:
  syndrome: "101"
  decodable: true
  position: 5
  error: "0000100"
  codeword: "0110011"
  message: "1011"
  steps:
    checks:
      - [0, null, 1, null, 1, null, 1, 1]
      - [null, 1, 1, null, null, 1, 1, 0]
      - [null, null, null, 0, 1, 1, 1, 1]
reject:
  - {position: 3}
  - {message: "1111"}
---
type: code.hamming
title: "Encoding a byte"
source: constructed
input: {message: "10011010"}
expect: {check_bits: 4, codeword: "011100101010"}
---
type: code.hamming
title: "Encoding with the extended (8, 4) code"
source: constructed
input: {message: "1011", extended: true}
expect:
  codeword: "01100110"
  parity: 0
  steps:
    checks:
      - [null, null, 1, null, 0, null, 1, null, 0]
      - [null, null, 1, null, null, 1, 1, null, 1]
      - [null, null, null, null, 0, 1, 1, null, 0]
      - [0, 1, 1, 0, 0, 1, 1, null, 0]
---
type: code.hamming
title: "The extended code detects two errors"
source: constructed
input: {received: "11101110", extended: true}
expect: {syndrome: "100", parity: 0, decodable: false, position: null, codeword: null}
