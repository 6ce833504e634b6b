type: code.cyclic_decode
method: error_trapping
title: "Two errors in the (15, 7) code"
source: Rybin, example 1.86
input: {generator: "1 + x^4 + x^6 + x^7 + x^8", received: "011010111010010"}
expect:
  syndrome: "1 + x^2 + x^4 + x^7"
  decodable: true
  error: "x^9 + x^10"
  codeword: "011010111100010"
  message: "0110110"
  steps:
    shifts:
      - ["1 + x^2 + x^4 + x^7", 4]
      - ["1 + x + x^3 + x^4 + x^5 + x^6 + x^7", 7]
      - ["1 + x + x^2 + x^5", 4]
      - ["x + x^2 + x^3 + x^6", 4]
      - ["x^2 + x^3 + x^4 + x^7", 4]
      - ["1 + x^3 + x^5 + x^6 + x^7", 5]
      - ["1 + x", 2]
reject:
  - {error: "1 + x"}
---
type: code.cyclic_decode
method: syndrome_table
title: "A cyclic Hamming code by its syndrome table"
source: constructed
input: {generator: "1 + x^2 + x^3", received: "1011010"}
expect:
  syndrome: "1 + x"
  decodable: true
  error: "x^5"
  codeword: "1011000"
  message: "1000"
  steps:
    syndromes:
      - ["0", "0"]
      - ["1", "1"]
      - [x, x]
      - ["x^2", "x^2"]
      - ["x^3", "1 + x^2"]
      - ["x^4", "1 + x + x^2"]
      - ["x^5", "1 + x"]
      - ["x^6", "x + x^2"]
---
type: code.cyclic_decode
title: "Three errors that no shift traps"
source: constructed
input: {generator: "1 + x + x^2 + x^4 + x^5 + x^8 + x^10", received: "100001000010000"}
expect: {decodable: true, error: "1 + x^5 + x^10", codeword: "000000000000000", message: "00000"}
