type: constraint.check_matrix
method: tss
title: "The (7, 4) code"
source: "Kryvyi, examples 44, 45"
input:
  generator: ["1110000", "1001100", "0101010", "1101001"]
  message: "0101"
  received: "0100101"
expect:
  check_matrix: ["0110011", "1010101", "1101001"]
  distance: 3
  codeword: "0100101"
  is_codeword: true
  nearest: ["0100101"]
  steps:
    tss:
      - [1, "1100000", 1]
      - [1, "1010000", 1]
      - [1, "0001000", 1]
      - [1, "0000100", 1]
      - [1, "0000010", 0]
      - [1, "0000001", 0]
      - [2, "0110000", 1]
      - [2, "1101000", 0]
      - [2, "1100100", 1]
      - [2, "0000010", 1]
      - [2, "0000001", 0]
      - [3, "1101000", 1]
      - [3, "1010100", 1]
      - [3, "0110010", 1]
      - [3, "0000001", 1]
      - [4, "0111100", null]
      - [4, "1011010", null]
      - [4, "1101001", null]
---
type: constraint.check_matrix
method: tss
title: "One error"
source: constructed
input:
  generator: ["1110000", "1001100", "0101010", "1101001"]
  received: "0110101"
expect:
  check_matrix: ["0111100", "1011010", "1101001"]
  distance: 3
  is_codeword: false
  nearest: ["0100101"]
---
type: constraint.check_matrix
title: The repetition code of length 4
input:
  generator: ["1111"]
  received: "0110"
expect: {distance: 4, nearest: ["0000", "1111"]}
accept:
  - {check_matrix: ["1100", "0110", "0011"]}
reject:
  - {check_matrix: ["1100", "0110", "1010"]}
  - {check_matrix: ["1100", "0011"]}
