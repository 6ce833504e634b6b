type: code.cyclic_encode
method: multiplication
title: "Encoding with the (15, 7) code"
source: Rybin, example 1.85 (corrected)
input: {length: 15, generator: "1 + x^4 + x^6 + x^7 + x^8", message: "0110110"}
expect:
  codeword: "011010111100010"
  polynomial: "x + x^2 + x^4 + x^6 + x^7 + x^8 + x^9 + x^13"
  distance: 5
  corrects: 2
  steps:
    products:
      - ["010001011100000"]
      - ["001000101110000"]
      - ["000010001011100"]
      - ["000001000101110"]
      - ["011010111100010"]
reject:
  - {codeword: "01101011100010"}
---
type: code.cyclic_encode
title: "A cyclic shift"
source: Rybin, example 1.83
input: {length: 4, generator: "1", message: "1011", shift: 1}
expect:
  codeword: "1011"
  polynomial: "1 + x^2 + x^3"
  distance: 1
  corrects: 0
  shifted: "1101"
