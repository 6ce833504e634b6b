type: constraint.expressibility
method: indicator
title: "R3 from R1 and R2"
source: "Kryvyi, example 1"
input:
  relations: [[[0, 1], [1, 0], [1, 1]], [[0, 0], [0, 1], [1, 0]]]
  target: [[0, 0], [1, 0], [1, 1]]
expect:
  expressible: true
  closure: [[0, 0], [1, 0], [1, 1]]
  counterexample: null
  steps:
    images:
      - [[0, 0], [0, 0, 0, 0, 1, 1, 1, 1]]
      - [[1, 0], [0, 0, 0, 1, 0, 1, 1, 1]]
      - [[1, 1], [0, 1, 0, 1, 0, 1, 0, 1]]
---
type: constraint.expressibility
method: indicator
title: "One-in-three is not a conjunction of binary relations"
source: constructed
input:
  relations: [[[0, 1], [1, 0], [1, 1]], [[0, 0], [0, 1], [1, 0]]]
  target: [[0, 0, 1], [0, 1, 0], [1, 0, 0]]
expect:
  expressible: false
  closure: [[0, 0, 0], [0, 0, 1], [0, 1, 0], [1, 0, 0]]
  counterexample: [0, 0, 0, 1, 0, 1, 1, 1]
  steps:
    images:
      - [[0, 0, 0], [0, 0, 0, 1, 0, 1, 1, 1]]
      - [[0, 0, 1], [0, 0, 0, 0, 1, 1, 1, 1]]
      - [[0, 1, 0], [0, 0, 1, 1, 0, 0, 1, 1]]
      - [[1, 0, 0], [0, 1, 0, 1, 0, 1, 0, 1]]
---
type: constraint.expressibility
method: cp_sat
title: Disequality is not expressible by order
input:
  domain: [1, 2, 3]
  relations: [[[1, 1], [1, 2], [1, 3], [2, 2], [2, 3], [3, 3]]]
  target: [[1, 2], [2, 1]]
expect:
  expressible: false
  closure: [[1, 1], [1, 2], [1, 3], [2, 1], [2, 2], [2, 3], [3, 1], [3, 2], [3, 3]]
accept:
  - {counterexample: [1, 2, 3, 2, 2, 3, 3, 3, 3]}
reject:
  - {counterexample: [1, 1, 1, 2, 2, 2, 3, 3, 3]}
  - {counterexample: [3, 3, 3, 3, 2, 2, 3, 2, 1]}
