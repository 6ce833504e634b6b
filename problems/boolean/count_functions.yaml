type: boolean.count_functions
title: "Functions that are complete alone"
source: Rybin, exercise 3.18
input:
  n: 2
  not_in_classes: [T0, T1, L, S, M]
expect:
  count: 2
  vectors: ["1000", "1110"]
reject:
  - {vectors: ["1110"]}
---
type: boolean.count_functions
title: "All functions of three variables"
source: Rybin, theorem 3.21
input:
  n: 3
expect:
  count: 256
  vectors: null
---
type: boolean.count_functions
title: "Self-dual functions"
source: Rybin, exercise 3.10 (n = 3)
input:
  n: 3
  in_classes: [S]
expect:
  count: 16
  vectors:
    - "00001111"
    - "00010111"
    - "00101011"
    - "00110011"
    - "01001101"
    - "01010101"
    - "01101001"
    - "01110001"
    - "10001110"
    - "10010110"
    - "10101010"
    - "10110010"
    - "11001100"
    - "11010100"
    - "11101000"
    - "11110000"
---
type: boolean.count_functions
title: "No self-dual function depends on exactly two variables"
source: Rybin, exercise 3.9
input:
  n: 2
  in_classes: [S]
  all_essential: true
expect:
  count: 0
  vectors: []
