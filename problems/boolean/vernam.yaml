type: boolean.vernam
title: "Encryption"
source: Rybin, table 3.32a
input:
  text: "010111"
  key: "001110"
expect:
  result: "011001"
  steps:
    xor:
      - [0, 1, 0, 1, 1, 1]
      - [0, 0, 1, 1, 1, 0]
      - [0, 1, 1, 0, 0, 1]
reject:
  - {result: "011111"}
---
type: boolean.vernam
title: "Decryption"
source: Rybin, table 3.32b
input:
  text: "011001"
  key: "001110"
expect:
  result: "010111"
  steps:
    xor:
      - [0, 1, 1, 0, 0, 1]
      - [0, 0, 1, 1, 1, 0]
      - [0, 1, 0, 1, 1, 1]
---
type: boolean.vernam
title: "The data named in the text"
source: Rybin, example 3.59
input:
  text: "01011101"
  key: "11010111"
expect:
  result: "10001010"
