type: number.base_conversion
method: division
title: "The exponent of example 1.8"
source: Rybin, example 1.8
input: {number: "125", from_base: 10, to_base: 2}
expect:
  digits: "1111101"
  decimal: 125
  steps:
    divisions:
      - ["125", "62", "1"]
      - ["62", "31", "0"]
      - ["31", "15", "1"]
      - ["15", "7", "1"]
      - ["7", "3", "1"]
      - ["3", "1", "1"]
      - ["1", "0", "1"]
accept:
  - {digits: "0111 1101₂"}
reject:
  - {digits: "1011111"}
---
type: number.base_conversion
method: horner
title: "Base 16 to base 5"
source: constructed
input: {number: "2AF", from_base: 16, to_base: 5}
expect:
  digits: "10222"
  decimal: 687
  steps:
    horner:
      - ["2", "2"]
      - ["A", "132"]
      - ["F", "10222"]
---
type: number.base_conversion
method: division
title: "Base 3 to base 12"
source: constructed
input: {number: "12022", from_base: 3, to_base: 12}
expect:
  digits: "BB"
  decimal: 143
  steps:
    divisions:
      - ["12022", "102", "B"]
      - ["102", "0", "B"]
---
type: number.base_conversion
method: flint
title: "2^64 - 1 in base 16"
source: constructed
input: {number: 2^64 - 1, from_base: 10, to_base: 16}
expect:
  digits: "FFFFFFFFFFFFFFFF"
  decimal: 18446744073709551615
