type: relation.closure
title: Transitive closure of a chain
input:
  relation:
    elements: [a, b, c, d]
    pairs: [[a, b], [b, c], [c, d]]
expect:
  pairs: [[a, b], [a, c], [a, d], [b, c], [b, d], [c, d]]
reject:
  - pairs: [[a, b], [a, c], [b, c], [b, d], [c, d]]
---
type: relation.closure
method: warshall
title: Warshall's algorithm, the diagonal left alone
source: Rybin, example 2.112
input:
  relation:
    elements: [A, B, C, D, E]
    matrix:
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 0]
      - [0, 0, 0, 1, 1]
      - [0, 0, 0, 0, 1]
      - [0, 0, 1, 1, 0]
  loops: false
expect:
  pairs: [[A, C], [A, D], [A, E], [B, C], [B, D], [B, E], [C, D], [C, E], [D, C], [D, E], [E, C], [E, D]]
  added: [[A, E], [B, E], [D, C]]
  matrix:
    - [0, 0, 1, 1, 1]
    - [0, 0, 1, 1, 1]
    - [0, 0, 0, 1, 1]
    - [0, 0, 1, 0, 1]
    - [0, 0, 1, 1, 0]
  steps:
    matrices:
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 0]
      - [0, 0, 0, 1, 1]
      - [0, 0, 0, 0, 1]
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 0]
      - [0, 0, 0, 1, 1]
      - [0, 0, 0, 0, 1]
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 0]
      - [0, 0, 0, 1, 1]
      - [0, 0, 0, 0, 1]
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 1]
      - [0, 0, 1, 1, 1]
      - [0, 0, 0, 1, 1]
      - [0, 0, 0, 0, 1]
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 1]
      - [0, 0, 1, 1, 1]
      - [0, 0, 0, 1, 1]
      - [0, 0, 0, 0, 1]
      - [0, 0, 1, 1, 0]
      - [0, 0, 1, 1, 1]
      - [0, 0, 1, 1, 1]
      - [0, 0, 0, 1, 1]
      - [0, 0, 1, 0, 1]
      - [0, 0, 1, 1, 0]
---
type: relation.closure
method: matrix_power
title: Powers of the matrix
source: Rybin, example 2.111
input:
  relation:
    elements: [1, 2, 3]
    matrix:
      - [1, 1, 0]
      - [0, 1, 1]
      - [1, 0, 1]
expect:
  pairs: [[1, 1], [1, 2], [1, 3], [2, 1], [2, 2], [2, 3], [3, 1], [3, 2], [3, 3]]
  added: [[1, 3], [2, 1], [3, 2]]
  matrix:
    - [1, 1, 1]
    - [1, 1, 1]
    - [1, 1, 1]
  steps:
    powers:
      - [1, 1, 0]
      - [0, 1, 1]
      - [1, 0, 1]
      - [1, 1, 1]
      - [1, 1, 1]
      - [1, 1, 1]
---
type: relation.closure
method: warshall
title: Reflexive closure
source: Rybin, example 2.117
input:
  relation:
    elements: [1, 2, 3]
    pairs: [[1, 1], [1, 2], [1, 3], [3, 1], [2, 3]]
  properties: [reflexive]
expect:
  pairs: [[1, 1], [1, 2], [1, 3], [2, 2], [2, 3], [3, 1], [3, 3]]
  added: [[2, 2], [3, 3]]
  matrix:
    - [1, 1, 1]
    - [0, 1, 1]
    - [1, 0, 1]
---
type: relation.closure
method: warshall
title: Symmetric closure
source: Rybin, example 2.117
input:
  relation:
    elements: [1, 2, 3]
    pairs: [[1, 1], [1, 2], [1, 3], [3, 1], [2, 3]]
  properties: [symmetric]
expect:
  pairs: [[1, 1], [1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]]
  added: [[2, 1], [3, 2]]
  matrix:
    - [1, 1, 1]
    - [1, 0, 1]
    - [1, 1, 0]
---
type: relation.closure
method: warshall
title: Transitive closure
source: Rybin, example 2.117
input:
  relation:
    elements: [1, 2, 3]
    pairs: [[1, 1], [1, 2], [1, 3], [3, 1], [2, 3]]
expect:
  pairs: [[1, 1], [1, 2], [1, 3], [2, 1], [2, 2], [2, 3], [3, 1], [3, 2], [3, 3]]
  added: [[2, 1], [2, 2], [3, 2], [3, 3]]
  matrix:
    - [1, 1, 1]
    - [1, 1, 1]
    - [1, 1, 1]
  steps:
    matrices:
      - [1, 1, 1]
      - [0, 0, 1]
      - [1, 0, 0]
      - [1, 1, 1]
      - [0, 0, 1]
      - [1, 1, 1]
      - [1, 1, 1]
      - [0, 0, 1]
      - [1, 1, 1]
      - [1, 1, 1]
      - [1, 1, 1]
      - [1, 1, 1]
---
type: relation.closure
method: bfs
title: The least equivalence
input:
  relation: {elements: [a, b, c, d], pairs: [[a, b], [c, b]]}
  properties: [transitive, symmetric, reflexive]
expect:
  matrix: [[1, 1, 1, 0], [1, 1, 1, 0], [1, 1, 1, 0], [0, 0, 0, 1]]
