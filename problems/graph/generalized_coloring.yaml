type: graph.generalized_coloring
method: resolution
title: Four pieces and three faces
source: 'constructed, after Filotti, figure 8'
input:
  labels: {P1: [1, 2], P2: [1], P3: [2, 3], P4: [2, 3]}
  forbidden: [[P1, P2, 1, 1], [P1, P3, 2, 2], [P3, P4, 3, 3]]
expect:
  solvable: true
  assignment: {P1: 2, P2: 1, P3: 3, P4: 2}
  steps:
    clauses:
      - [1, 2]
      - [-1, 3]
      - [-3, -4]
      - [-2, null]
---
type: graph.generalized_coloring
method: resolution
title: A triangle in two colours
source: 'Filotti, §3.1; graph constructed'
input:
  labels: {a: [1, 2], b: [1, 2], c: [1, 2]}
  forbidden: [[a, b, 1, 1], [a, b, 2, 2], [b, c, 1, 1], [b, c, 2, 2], [a, c, 1, 1], [a, c, 2, 2]]
expect:
  solvable: false
  assignment: null
  steps:
    clauses:
      - [1, 2]
      - [-1, -2]
      - [2, 3]
      - [-2, -3]
      - [1, 3]
      - [-1, -3]
---
type: graph.generalized_coloring
method: backtracking
title: A triangle in three colours
source: 'Filotti, §3.1; graph constructed'
input:
  labels: {a: [1, 2, 3], b: [1, 2, 3], c: [1, 2, 3]}
  forbidden:
    - [a, b, 1, 1]
    - [a, b, 2, 2]
    - [a, b, 3, 3]
    - [b, c, 1, 1]
    - [b, c, 2, 2]
    - [b, c, 3, 3]
    - [a, c, 1, 1]
    - [a, c, 2, 2]
    - [a, c, 3, 3]
expect:
  solvable: true
  assignment: {a: 1, b: 2, c: 3}
---
type: graph.generalized_coloring
method: cp_sat
title: A path with lists of colours
source: constructed
input:
  labels: {a: [red, green], b: [red, green, blue], c: [green, blue]}
  forbidden: [[a, b, red, red], [a, b, green, green], [b, c, green, green], [b, c, blue, blue]]
expect: {solvable: true}
accept:
  - {assignment: {c: green, b: blue, a: green}}
  - {assignment: {a: green, b: red, c: blue}}
reject:
  - {assignment: {a: red, b: blue, c: blue}}
  - {assignment: {a: blue, b: red, c: green}}
