type: logic.equivalence
title: "Implication as a disjunction"
source: Rybin, example 3.9, table 3.5
input:
  left: "X -> Y"
  right: "!X | Y"
expect:
  equivalent: true
  counterexample: null
  steps:
    truth:
      - [0, 0, 1, 1]
      - [0, 1, 1, 1]
      - [1, 0, 0, 0]
      - [1, 1, 1, 1]
reject:
  - {equivalent: false}
  - {counterexample: {X: 1, Y: 0}}
---
type: logic.equivalence
title: "Two forms of one function"
source: Rybin, example 3.11
input:
  left: "X & (Z -> Y) | (X -> Z) & Y"
  right: "(X | Y) & (Y | !Z)"
expect:
  equivalent: true
  counterexample: null
---
type: logic.equivalence
title: "An implication and its converse"
source: constructed
input:
  left: "X -> Y"
  right: "Y -> X"
expect:
  equivalent: false
  counterexample: {X: 0, Y: 1}
  steps:
    truth:
      - [0, 0, 1, 1]
      - [0, 1, 1, 0]
      - [1, 0, 0, 1]
      - [1, 1, 1, 1]
---
type: logic.equivalence
method: cp_sat
title: "Implication is not associative"
input:
  left: "X -> Y -> Z"
  right: "X -> (Y -> Z)"
  variables: [X, Y, Z, W]
expect:
  equivalent: false
  counterexample: {X: 0, Y: 0, Z: 0, W: 0}
accept:
  - {counterexample: {X: 0, Y: 1, Z: 0, W: 1}}
