type: constraint.safe
method: tss
title: "Two states"
source: "Kryvyi, example 10"
input:
  locks: [[1, 1, 0], [0, 1, 1]]
expect:
  solvable: true
  count: 2
  moves: [[1, 0, 0], [0, 0, 1]]
  steps:
    system:
      - [1, 1, 1, 1, 0, 0, 1]
      - [1, 1, 1, 0, 1, 0, 1]
      - [1, 1, 1, 0, 0, 1, 0]
      - [1, 0, 0, 1, 1, 1, 0]
      - [0, 1, 0, 1, 1, 1, 1]
      - [0, 0, 1, 1, 1, 1, 1]
    states:
      - [[1, 1], 1, [[0, 0, 1], [1, 1, 1]]]
      - [[2, 3], 1, [[0, 0, 0], [0, 0, 0]]]
---
type: constraint.safe
method: tss
title: "Three states"
source: "Kryvyi, example 10"
input:
  locks: [[2, 0, 2, 2], [1, 2, 2, 1]]
  modulus: 3
expect:
  solvable: true
  count: 3
  moves: [[0, 2, 2, 0], [0, 2, 0, 0]]
  steps:
    system:
      - [1, 1, 1, 1, 1, 0, 0, 0, 1]
      - [1, 1, 1, 1, 0, 1, 0, 0, 0]
      - [1, 1, 1, 1, 0, 0, 1, 0, 1]
      - [1, 1, 1, 1, 0, 0, 0, 1, 1]
      - [1, 0, 0, 0, 1, 1, 1, 1, 2]
      - [0, 1, 0, 0, 1, 1, 1, 1, 1]
      - [0, 0, 1, 0, 1, 1, 1, 1, 1]
      - [0, 0, 0, 1, 1, 1, 1, 1, 2]
    states:
      - [[1, 2], 2, [[1, 2, 1, 1], [1, 1, 2, 1]]]
      - [[1, 3], 2, [[0, 1, 0, 0], [1, 1, 1, 1]]]
      - [[2, 2], 2, [[0, 0, 0, 0], [0, 0, 0, 0]]]
---
type: constraint.safe
method: flint
title: The longer of two solutions
input:
  locks: [[1, 1, 0], [0, 1, 1]]
expect: {count: 2}
accept:
  - {moves: [[0, 1, 1], [1, 1, 0]]}
reject:
  - {moves: [[1, 0, 0], [0, 1, 0]]}
