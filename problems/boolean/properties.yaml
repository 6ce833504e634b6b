type: boolean.properties
title: "A constant from a function that is not self-dual"
source: Rybin, example 3.63, table 3.34
input:
  function: {formula: "x3 -> x1 & x2"}
expect:
  vector: "10101011"
  weight: 5
  essential: [x1, x2, x3]
  fictitious: []
  reduced: "10101011"
  dual: "00101010"
  classes: [T1]
  cube_edges: [["000", "010"], ["000", "100"], ["010", "110"], ["100", "110"], ["110", "111"]]
  violations: [["000", "001"], ["010", "011"], ["100", "101"]]
  constant: [x, x, x]
  negation: [1, 0, x]
  conjunction: {arguments: [x, y, 1], negate: false}
  steps:
    truth:
      - [0, 0, 0, 1]
      - [0, 0, 1, 0]
      - [0, 1, 0, 1]
      - [0, 1, 1, 0]
      - [1, 0, 0, 1]
      - [1, 0, 1, 0]
      - [1, 1, 0, 1]
      - [1, 1, 1, 1]
accept:
  - {constant: ["!x", "!x", "!x"], negation: [0, 0, x], conjunction: {arguments: [y, x, 1]}}
reject:
  - {classes: [T1, M]}
  - {constant: [x, "!x", x]}
  - {negation: [1, 1, x]}
  - {conjunction: {arguments: [x, y, 1], negate: true}}
---
type: boolean.properties
title: "Essential and fictitious variables"
source: Rybin, example 3.49, table 3.26
input:
  function: {vector: "00110011"}
expect:
  vector: "00110011"
  weight: 4
  essential: [x2]
  fictitious: [x1, x3]
  reduced: "01"
  dual: "00110011"
  classes: [T0, T1, L, S, M]
  cube_edges: [["010", "011"], ["010", "110"], ["011", "111"], ["110", "111"]]
  violations: []
  constant: null
  negation: null
  conjunction: null
  steps:
    truth:
      - [0, 0, 0, 0]
      - [0, 0, 1, 0]
      - [0, 1, 0, 1]
      - [0, 1, 1, 1]
      - [1, 0, 0, 0]
      - [1, 0, 1, 0]
      - [1, 1, 0, 1]
      - [1, 1, 1, 1]
---
type: boolean.properties
title: "The majority function"
source: Rybin, examples 3.50, 3.61
input:
  function: {formula: "x1 & x2 | x1 & x3 | x2 & x3"}
expect:
  vector: "00010111"
  weight: 4
  essential: [x1, x2, x3]
  fictitious: []
  reduced: "00010111"
  dual: "00010111"
  classes: [T0, T1, S, M]
  cube_edges: [["011", "111"], ["101", "111"], ["110", "111"]]
  violations: []
  constant: null
  negation: null
  conjunction: {arguments: [x, y, 0], negate: false}
---
type: boolean.properties
title: "Connectivity graph on the cube"
source: Rybin, figure 3.12
input:
  function: {vector: "10101011"}
expect:
  vector: "10101011"
  weight: 5
  essential: [x1, x2, x3]
  fictitious: []
  reduced: "10101011"
  dual: "00101010"
  classes: [T1]
  cube_edges: [["000", "010"], ["000", "100"], ["010", "110"], ["100", "110"], ["110", "111"]]
  violations: [["000", "001"], ["010", "011"], ["100", "101"]]
  constant: [x, x, x]
  negation: [1, 0, x]
  conjunction: {arguments: [x, y, 1], negate: false}
  steps:
    truth:
      - [0, 0, 0, 1]
      - [0, 0, 1, 0]
      - [0, 1, 0, 1]
      - [0, 1, 1, 0]
      - [1, 0, 0, 1]
      - [1, 0, 1, 0]
      - [1, 1, 0, 1]
      - [1, 1, 1, 1]
---
type: boolean.properties
title: "A conjunction from a nonlinear function"
source: Rybin, example 3.58
input:
  function: {formula: "x1 & x2 & x3 ^ x1 & x2 ^ x1"}
expect:
  vector: "00001101"
  weight: 3
  essential: [x1, x2, x3]
  fictitious: []
  reduced: "00001101"
  dual: "01001111"
  classes: [T0, T1]
  cube_edges: [["100", "101"], ["101", "111"]]
  violations: [["100", "110"]]
  constant: [x, x, "!x"]
  negation: [1, x, 0]
  conjunction: {arguments: [x, "!y", 0], negate: false}
---
type: boolean.properties
title: "The dual of implication"
source: Rybin, example 3.60
input:
  function: {formula: "x -> y"}
expect:
  vector: "1101"
  weight: 3
  essential: [x, y]
  fictitious: []
  reduced: "1101"
  dual: "0100"
  classes: [T1]
  cube_edges: [["00", "01"], ["01", "11"]]
  violations: [["00", "10"]]
  constant: [x, x]
  negation: [x, 0]
  conjunction: {arguments: [x, "!y"], negate: true}
---
type: boolean.properties
title: "Not self-dual"
source: Rybin, example 3.62, table 3.33 (corrected)
input:
  function: {formula: "x2 & (x2 -> x1)"}
expect:
  vector: "0001"
  weight: 1
  essential: [x1, x2]
  fictitious: []
  reduced: "0001"
  dual: "0111"
  classes: [T0, T1, M]
  cube_edges: []
  violations: []
  constant: [x, "!x"]
  negation: null
  conjunction: {arguments: [x, y], negate: false}
  steps:
    truth:
      - [0, 0, 0]
      - [0, 1, 0]
      - [1, 0, 0]
      - [1, 1, 1]
---
type: boolean.properties
title: "Not monotone"
source: Rybin, examples 3.64, 3.66, table 3.35
input:
  function: {formula: "x1 ^ x2 & x3"}
expect:
  vector: "00011110"
  weight: 4
  essential: [x1, x2, x3]
  fictitious: []
  reduced: "00011110"
  dual: "10000111"
  classes: [T0]
  cube_edges: [["100", "101"], ["100", "110"]]
  violations: [["011", "111"], ["101", "111"], ["110", "111"]]
  constant: [x, x, x]
  negation: [1, 1, x]
  conjunction: {arguments: [0, x, y], negate: false}
  steps:
    truth:
      - [0, 0, 0, 0]
      - [0, 0, 1, 0]
      - [0, 1, 0, 0]
      - [0, 1, 1, 1]
      - [1, 0, 0, 1]
      - [1, 0, 1, 1]
      - [1, 1, 0, 1]
      - [1, 1, 1, 0]
---
type: boolean.properties
title: "Negation from a function that is not monotone"
source: Rybin, example 3.65, table 3.36
input:
  function: {vector: "01011001"}
expect:
  vector: "01011001"
  weight: 4
  essential: [x1, x2, x3]
  fictitious: []
  reduced: "01011001"
  dual: "01100101"
  classes: [T0, T1]
  cube_edges: [["001", "011"], ["011", "111"]]
  violations: [["001", "101"], ["100", "101"], ["100", "110"]]
  constant: [x, "!x", x]
  negation: [x, 0, 1]
  conjunction: {arguments: [x, "!y", 0], negate: false}
