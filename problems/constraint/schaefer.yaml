type: constraint.schaefer
method: closure
title: "Not-all-equal"
source: "Kryvyi, §2.2, item 5"
input:
  relations: [[[0, 0, 1], [0, 1, 0], [0, 1, 1], [1, 0, 0], [1, 0, 1], [1, 1, 0]]]
expect:
  classes: []
  tractable: false
  steps:
    classes:
      - [0, 0, 0, 0, 0, 0]
---
type: constraint.schaefer
method: closure
title: "The language of example 1"
source: "Kryvyi, example 1"
input:
  relations: [[[0, 1], [1, 0], [1, 1]], [[0, 0], [0, 1], [1, 0]]]
expect:
  classes: [bijunctive]
  tractable: true
  steps:
    classes:
      - [0, 1, 1, 0, 1, 0]
      - [1, 0, 0, 1, 1, 0]
---
type: constraint.schaefer
method: closure
title: "Even parity"
source: constructed
input:
  relations: [[[0, 0, 0], [0, 1, 1], [1, 0, 1], [1, 1, 0]]]
expect:
  classes: [zero_valid, affine]
  tractable: true
  steps:
    classes:
      - [1, 0, 0, 0, 0, 1]
---
type: constraint.schaefer
title: Implication
input:
  relations: [[[0, 0], [0, 1], [1, 1]]]
expect:
  classes: [zero_valid, one_valid, dual_horn, horn, bijunctive]
reject:
  - {classes: [horn]}
