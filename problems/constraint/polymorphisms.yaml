type: constraint.polymorphisms
method: indicator
title: "Binary polymorphisms of the language of example 1"
source: "Kryvyi, definition 8 on the relations of example 1"
input:
  relations: [[[0, 1], [1, 0], [1, 1]], [[0, 0], [0, 1], [1, 0]]]
  arity: 2
expect:
  count: 2
  operations: [[0, 0, 1, 1], [0, 1, 0, 1]]
  idempotent: 2
  steps:
    indicator:
      - [1, [[0, 0], [1, 1]]]
      - [1, [[0, 1], [1, 0]]]
      - [1, [[0, 1], [1, 1]]]
      - [1, [[1, 0], [0, 1]]]
      - [1, [[1, 1], [0, 0]]]
      - [1, [[1, 1], [0, 1]]]
      - [1, [[1, 0], [1, 1]]]
      - [1, [[1, 1], [1, 0]]]
      - [1, [[1, 1], [1, 1]]]
      - [2, [[0, 0], [0, 0]]]
      - [2, [[0, 0], [0, 1]]]
      - [2, [[0, 1], [0, 0]]]
      - [2, [[0, 0], [1, 0]]]
      - [2, [[0, 0], [1, 1]]]
      - [2, [[0, 1], [1, 0]]]
      - [2, [[1, 0], [0, 0]]]
      - [2, [[1, 0], [0, 1]]]
      - [2, [[1, 1], [0, 0]]]
---
type: constraint.polymorphisms
method: indicator
title: "Majority preserves the language of example 1"
source: "Kryvyi, definition 7 on the relations of example 1"
input:
  relations: [[[0, 1], [1, 0], [1, 1]], [[0, 0], [0, 1], [1, 0]]]
  arity: 3
  operation: [0, 0, 0, 1, 0, 1, 1, 1]
expect:
  count: 4
  operations: [[0, 0, 0, 0, 1, 1, 1, 1], [0, 0, 0, 1, 0, 1, 1, 1], [0, 0, 1, 1, 0, 0, 1, 1], [0, 1, 0, 1, 0, 1, 0, 1]]
  idempotent: 4
  preserves: true
---
type: constraint.polymorphisms
method: indicator
title: "Unary polymorphisms of disequality on three values"
source: constructed
input:
  domain: [1, 2, 3]
  relations: [[[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]]
  arity: 1
expect:
  count: 6
  operations: [[1, 2, 3], [1, 3, 2], [2, 1, 3], [2, 3, 1], [3, 1, 2], [3, 2, 1]]
  idempotent: 1
  steps:
    indicator:
      - [1, [[1], [2]]]
      - [1, [[1], [3]]]
      - [1, [[2], [1]]]
      - [1, [[2], [3]]]
      - [1, [[3], [1]]]
      - [1, [[3], [2]]]
---
type: constraint.polymorphisms
method: cp_sat
title: Monotone functions of three arguments
input:
  relations: [[[0, 0], [0, 1], [1, 1]]]
  arity: 3
  operation: [0, 1, 1, 0, 1, 0, 0, 1]
expect: {count: 20, idempotent: 18, preserves: false}
reject:
  - {count: 18}
