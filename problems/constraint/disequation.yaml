type: constraint.disequation
method: automaton
title: "One disequation"
source: "Kryvyi, example 31"
input:
  system:
    - "2*x1 + 0*x2 - x3 + 3*x4 != 0"
expect:
  solvable: true
  positive: [[0, 0, 0, 1], [0, 0, 1, 1], [0, 0, 2, 1], [1, 0, 0, 0], [1, 0, 1, 0]]
  negative: [[0, 0, 1, 0]]
  basis: [[0, 0, 3, 1], [0, 1, 0, 0], [1, 0, 2, 0]]
  steps:
    transitions:
      - [0, 2, 0, -1, 3]
      - [2, null, 2, 1, null]
      - [-1, 1, -1, null, 2]
      - [3, null, 3, 2, null]
      - [1, null, 1, 0, null]
---
type: constraint.disequation
method: split
title: "The same by two inequalities"
source: "Kryvyi, example 31"
input:
  system:
    - "2*x1 + 0*x2 - x3 + 3*x4 != 0"
expect:
  solvable: true
  positive: [[0, 0, 0, 1], [0, 0, 1, 1], [0, 0, 2, 1], [1, 0, 0, 0], [1, 0, 1, 0]]
  negative: [[0, 0, 1, 0]]
  basis: [[0, 0, 3, 1], [0, 1, 0, 0], [1, 0, 2, 0]]
---
type: constraint.disequation
method: automaton
title: "With two equations"
source: "Kryvyi, example 32"
input:
  system:
    - "-x1 + x2 + 2*x3 - 3*x4 = 0"
    - "-x1 + 3*x2 - 2*x3 - x4 = 0"
    - "2*x1 + 0*x2 - x3 + 3*x4 != 0"
expect:
  solvable: true
  positive: [[0, 1, 1, 1], [4, 2, 1, 0]]
  negative: []
  basis: []
  steps:
    transitions:
      - [0, 2, 7]
      - [2, null, null]
      - [7, null, null]
---
type: constraint.disequation
method: completion
title: Two different numbers
input:
  system: [x != y]
expect:
  positive: [[1, 0]]
  negative: [[0, 1]]
  basis: [[1, 1]]
reject:
  - {positive: [[1, 0], [2, 1]]}
