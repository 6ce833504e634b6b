type: graph.shortest_hamiltonian_path
method: path_bound
title: Bounding by the length so far
source: Rybin, example 2.84 (weights recovered from the text; that of BD is ours)
input:
  graph:
    vertices: [A, B, C, D, E]
    edges: [[A, B, 1], [A, D, 2], [A, E, 10], [B, C, 3], [B, D, 6], [B, E, 5], [C, D, 4], [D, E, 7]]
  start: A
expect:
  exists: true
  length: 14
  path: [A, D, C, B, E]
  steps:
    search:
      - [[A], 0, inf]
      - [[A, B], 1, inf]
      - [[A, B, C], 4, inf]
      - [[A, B, C, D], 8, inf]
      - [[A, B, C, D, E], 15, 15]
      - [[A, B, D], 7, 15]
      - [[A, B, D, C], 11, 15]
      - [[A, B, D, E], 14, 15]
      - [[A, B, E], 6, 15]
      - [[A, B, E, D], 13, 15]
      - [[A, B, E, D, C], 17, 15]
      - [[A, D], 2, 15]
      - [[A, D, B], 8, 15]
      - [[A, D, B, C], 11, 15]
      - [[A, D, B, E], 13, 15]
      - [[A, D, C], 6, 15]
      - [[A, D, C, B], 9, 15]
      - [[A, D, C, B, E], 14, 14]
      - [[A, D, E], 9, 14]
      - [[A, D, E, B], 14, 14]
      - [[A, D, E, B, C], 17, 14]
      - [[A, E], 10, 14]
      - [[A, E, B], 15, 14]
      - [[A, E, D], 17, 14]
---
type: graph.shortest_hamiltonian_path
method: mst_bound
title: Bounding by a minimum spanning tree
source: Rybin, §2.2.12, on the graph of example 2.84
input:
  graph:
    vertices: [A, B, C, D, E]
    edges: [[A, B, 1], [A, D, 2], [A, E, 10], [B, C, 3], [B, D, 6], [B, E, 5], [C, D, 4], [D, E, 7]]
  start: A
expect:
  exists: true
  length: 14
  path: [A, D, C, B, E]
  steps:
    search:
      - [[], 11, inf]
      - [[[A, B]], 14, 14]
      - [[[A, D]], 13, 14]
      - [[[A, D], [A, B]], 22, 14]
      - [[[A, D], [B, C]], 16, 14]
      - [[[A, D], [B, E]], 15, 14]
---
type: graph.shortest_hamiltonian_path
method: cp_sat
title: A square with equal sides
input:
  graph: {edges: [[a, b, 1], [b, c, 1], [c, d, 1], [d, a, 1], [a, c, 3]]}
expect: {length: 3}
accept:
  - {path: [c, d, a, b]}
  - {path: [b, a, d, c]}
  - {path: [c, b, a, d]}
reject:
  - {path: [b, a, c, d]}
  - {path: [a, b, c]}
