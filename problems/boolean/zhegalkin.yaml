type: boolean.zhegalkin
method: triangle
title: "The triangle"
source: Rybin, example 3.57, table 3.28
input:
  function: {vector: "01000110"}
expect:
  polynomial: "x1 & x2 & x3 ^ x1 & x2 ^ x2 & x3 ^ x3"
  coefficients: "01010011"
  degree: 3
  linear: false
  vector: "01000110"
  steps:
    triangle:
      - [0, 0, 0, 0, [0, 1, 0, 0, 0, 1, 1, 0], null]
      - [0, 0, 1, 1, [1, 1, 0, 0, 1, 0, 1], x3]
      - [0, 1, 0, 0, [0, 1, 0, 1, 1, 1], null]
      - [0, 1, 1, 0, [1, 1, 1, 0, 0], "x2 & x3"]
      - [1, 0, 0, 0, [0, 0, 1, 0], null]
      - [1, 0, 1, 1, [0, 1, 1], null]
      - [1, 1, 0, 1, [1, 0], "x1 & x2"]
      - [1, 1, 1, 0, [1], "x1 & x2 & x3"]
accept:
  - {polynomial: "x3 + x2*x3 + x2*x1 + x1*x2*x3"}
reject:
  - {polynomial: "x3 ^ x2 & x3 ^ x1 & x2 & !x3"}
  - {polynomial: "x3 ^ x2 & x3 ^ x1 & x2"}
---
type: boolean.zhegalkin
method: transformations
title: "From the perfect DNF"
source: Rybin, example 3.54
input:
  function: {vector: "01000110"}
expect:
  polynomial: "x1 & x2 & x3 ^ x1 & x2 ^ x2 & x3 ^ x3"
  coefficients: "01010011"
  degree: 3
  linear: false
  vector: "01000110"
  steps:
    expansion:
      - ["!x1 & !x2 & x3", [x3, "x1 & x3", "x2 & x3", "x1 & x2 & x3"]]
      - ["x1 & !x2 & x3", ["x1 & x3", "x1 & x2 & x3"]]
      - ["x1 & x2 & !x3", ["x1 & x2", "x1 & x2 & x3"]]
---
type: boolean.zhegalkin
method: undetermined_coefficients
title: "Undetermined coefficients"
source: Rybin, example 3.55
input:
  function: {vector: "01000110"}
expect:
  polynomial: "x1 & x2 & x3 ^ x1 & x2 ^ x2 & x3 ^ x3"
  coefficients: "01010011"
  degree: 3
  linear: false
  vector: "01000110"
  steps:
    equations:
      - ["000", 0, 0]
      - ["100", 0, 0]
      - ["010", 0, 0]
      - ["001", 1, 1]
      - ["110", 1, 1]
      - ["101", 1, 0]
      - ["011", 0, 1]
      - ["111", 0, 1]
---
type: boolean.zhegalkin
method: undetermined_coefficients
title: "Undetermined coefficients again"
source: Rybin, example 3.56
input:
  function: {vector: "01101011"}
expect:
  polynomial: "x1 & x2 & x3 ^ x1 & x2 ^ x3 ^ x2 ^ x1"
  coefficients: "01101011"
  degree: 3
  linear: false
  vector: "01101011"
  steps:
    equations:
      - ["000", 0, 0]
      - ["100", 1, 1]
      - ["010", 1, 1]
      - ["001", 1, 1]
      - ["110", 1, 1]
      - ["101", 0, 0]
      - ["011", 0, 0]
      - ["111", 1, 1]
---
type: boolean.zhegalkin
method: fast
title: "The fast transform and its inverse"
source: Rybin, tables 3.30 (column f corrected), 3.31
input:
  function: {formula: "1 ^ x1 ^ x3 ^ x2 & x3"}
expect:
  polynomial: "1 ^ x1 ^ x3 ^ x2 & x3"
  coefficients: "11011000"
  degree: 2
  linear: false
  vector: "10110100"
  steps:
    passes:
      - [0, 0, 0, 1, 1, 1, 1, "1"]
      - [1, 0, 0, 0, 1, 1, 1, x1]
      - [0, 1, 0, 1, 1, 0, 0, x2]
      - [1, 1, 0, 0, 1, 0, 0, "x1 & x2"]
      - [0, 0, 1, 0, 0, 0, 1, x3]
      - [1, 0, 1, 1, 1, 1, 0, "x1 & x3"]
      - [0, 1, 1, 1, 1, 1, 1, "x2 & x3"]
      - [1, 1, 1, 0, 1, 0, 0, "x1 & x2 & x3"]
    inverse:
      - [0, 0, 0, 1, 1, 1, 1]
      - [1, 0, 0, 1, 0, 0, 0]
      - [0, 1, 0, 0, 0, 1, 1]
      - [1, 1, 0, 0, 0, 0, 0]
      - [0, 0, 1, 1, 1, 1, 0]
      - [1, 0, 1, 0, 1, 1, 1]
      - [0, 1, 1, 1, 1, 0, 1]
      - [1, 1, 1, 0, 1, 0, 0]
---
type: boolean.zhegalkin
title: "Implication"
source: Rybin, example 3.53
input:
  function: {formula: "x1 -> x2"}
expect:
  polynomial: "x1 & x2 ^ x1 ^ 1"
  coefficients: "1011"
  degree: 2
  linear: false
  vector: "1101"
