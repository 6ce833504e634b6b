type: logic.consequence
title: "Theft at the warehouse"
source: Rybin, example 3.14, table 3.7
input:
  premises: ["X | Y | Z", "X -> Y | Z", "!Z"]
  conclusion: Y
expect:
  follows: true
  consistent: true
  counterexample: null
  steps:
    truth:
      - [0, 0, 0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 1, 0, 0]
      - [0, 1, 0, 1, 1, 1, 1]
      - [0, 1, 1, 1, 1, 0, 1]
      - [1, 0, 0, 1, 0, 1, 0]
      - [1, 0, 1, 1, 1, 0, 0]
      - [1, 1, 0, 1, 1, 1, 1]
      - [1, 1, 1, 1, 1, 0, 1]
reject:
  - {counterexample: {X: 1, Y: 0, Z: 0}}
---
type: logic.consequence
title: "A conclusion that does not follow"
source: Rybin, example 3.15, table 3.8
input:
  premises: ["X | Y", "X -> Y", Y]
  conclusion: "Y -> X"
expect:
  follows: false
  consistent: true
  counterexample: {X: 0, Y: 1}
  steps:
    truth:
      - [0, 0, 0, 1, 0, 1]
      - [0, 1, 1, 1, 1, 0]
      - [1, 0, 1, 0, 0, 1]
      - [1, 1, 1, 1, 1, 1]
---
type: logic.consequence
title: "A resolvent follows from its parents"
source: Rybin, lemma 3.4, table 3.23
input:
  premises: ["X | F", "!X | G"]
  conclusion: "F | G"
  variables: [X, F, G]
expect:
  follows: true
  consistent: true
  counterexample: null
  steps:
    truth:
      - [0, 0, 0, 0, 1, 0]
      - [0, 0, 1, 0, 1, 1]
      - [0, 1, 0, 1, 1, 1]
      - [0, 1, 1, 1, 1, 1]
      - [1, 0, 0, 1, 0, 0]
      - [1, 0, 1, 1, 1, 1]
      - [1, 1, 0, 1, 0, 1]
      - [1, 1, 1, 1, 1, 1]
---
type: logic.consequence
method: cp_sat
title: "Affirming the consequent"
input:
  premises: ["X -> Y | Z", "Y | Z"]
  conclusion: X
expect:
  follows: false
  consistent: true
  counterexample: {X: 0, Y: 0, Z: 1}
accept:
  - {counterexample: {X: 0, Y: 1, Z: 1}}
