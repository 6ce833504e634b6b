type: graph.all_pairs_shortest_paths
method: floyd
title: Floyd's algorithm with negative arcs
source: Rybin, example 2.69, step D corrected
input:
  graph:
    directed: true
    vertices: [A, B, C, D, E]
    matrix:
      - [0, 2, inf, 4, 5]
      - [1, 0, 3, inf, 4]
      - [inf, -2, 0, 2, 1]
      - [-1, inf, -1, 0, 1]
      - [inf, inf, inf, inf, 0]
  source: A
  target: B
expect:
  has_negative_cycle: false
  distances:
    - [0, 1, 3, 4, 4]
    - [1, 0, 3, 5, 4]
    - [-1, -2, 0, 2, 1]
    - [-2, -3, -1, 0, 0]
    - [inf, inf, inf, inf, 0]
  path: [A, D, C, B]
  steps:
    matrices:
      - [0, 2/A, inf, 4/A, 5/A]
      - [1/B, 0, 3/B, inf, 4/B]
      - [inf, -2/C, 0, 2/C, 1/C]
      - [-1/D, inf, -1/D, 0, 1/D]
      - [inf, inf, inf, inf, 0]
      - [0, 2/A, inf, 4/A, 5/A]
      - [1/B, 0, 3/B, 5/A, 4/B]
      - [inf, -2/C, 0, 2/C, 1/C]
      - [-1/D, 1/A, -1/D, 0, 1/D]
      - [inf, inf, inf, inf, 0]
      - [0, 2/A, 5/B, 4/A, 5/A]
      - [1/B, 0, 3/B, 5/A, 4/B]
      - [-1/B, -2/C, 0, 2/C, 1/C]
      - [-1/D, 1/A, -1/D, 0, 1/D]
      - [inf, inf, inf, inf, 0]
      - [0, 2/A, 5/B, 4/A, 5/A]
      - [1/B, 0, 3/B, 5/A, 4/B]
      - [-1/B, -2/C, 0, 2/C, 1/C]
      - [-2/C, -3/C, -1/D, 0, 0/C]
      - [inf, inf, inf, inf, 0]
      - [0, 1/D, 3/D, 4/A, 4/D]
      - [1/B, 0, 3/B, 5/A, 4/B]
      - [-1/B, -2/C, 0, 2/C, 1/C]
      - [-2/C, -3/C, -1/D, 0, 0/C]
      - [inf, inf, inf, inf, 0]
      - [0, 1/D, 3/D, 4/A, 4/D]
      - [1/B, 0, 3/B, 5/A, 4/B]
      - [-1/B, -2/C, 0, 2/C, 1/C]
      - [-2/C, -3/C, -1/D, 0, 0/C]
      - [inf, inf, inf, inf, 0]
---
type: graph.all_pairs_shortest_paths
method: floyd
title: Floyd's algorithm on five vertices
source: Rybin, example 2.70
input:
  graph:
    directed: true
    vertices: [A, B, C, D, E]
    matrix:
      - [0, 5, 11, 9, inf]
      - [14, 0, 8, 6, inf]
      - [inf, inf, 0, 6, 2]
      - [inf, 6, 7, 0, 8]
      - [inf, inf, 7, 3, 0]
  source: C
  target: A
expect:
  has_negative_cycle: false
  distances:
    - [0, 5, 11, 9, 13]
    - [14, 0, 8, 6, 10]
    - [25, 11, 0, 5, 2]
    - [20, 6, 7, 0, 8]
    - [23, 9, 7, 3, 0]
  path: [C, E, D, B, A]
  steps:
    matrices:
      - [0, 5/A, 11/A, 9/A, inf]
      - [14/B, 0, 8/B, 6/B, inf]
      - [inf, inf, 0, 6/C, 2/C]
      - [inf, 6/D, 7/D, 0, 8/D]
      - [inf, inf, 7/E, 3/E, 0]
      - [0, 5/A, 11/A, 9/A, inf]
      - [14/B, 0, 8/B, 6/B, inf]
      - [inf, inf, 0, 6/C, 2/C]
      - [inf, 6/D, 7/D, 0, 8/D]
      - [inf, inf, 7/E, 3/E, 0]
      - [0, 5/A, 11/A, 9/A, inf]
      - [14/B, 0, 8/B, 6/B, inf]
      - [inf, inf, 0, 6/C, 2/C]
      - [20/B, 6/D, 7/D, 0, 8/D]
      - [inf, inf, 7/E, 3/E, 0]
      - [0, 5/A, 11/A, 9/A, 13/C]
      - [14/B, 0, 8/B, 6/B, 10/C]
      - [inf, inf, 0, 6/C, 2/C]
      - [20/B, 6/D, 7/D, 0, 8/D]
      - [inf, inf, 7/E, 3/E, 0]
      - [0, 5/A, 11/A, 9/A, 13/C]
      - [14/B, 0, 8/B, 6/B, 10/C]
      - [26/D, 12/D, 0, 6/C, 2/C]
      - [20/B, 6/D, 7/D, 0, 8/D]
      - [23/D, 9/D, 7/E, 3/E, 0]
      - [0, 5/A, 11/A, 9/A, 13/C]
      - [14/B, 0, 8/B, 6/B, 10/C]
      - [25/E, 11/E, 0, 5/E, 2/C]
      - [20/B, 6/D, 7/D, 0, 8/D]
      - [23/D, 9/D, 7/E, 3/E, 0]
---
type: graph.all_pairs_shortest_paths
method: floyd
title: A label names the first intermediate vertex
source: constructed
input:
  graph:
    directed: true
    vertices: [a, b, c, d]
    edges: [[a, b, 1], [b, c, 2], [c, d, 3], [a, d, 9]]
  source: a
  target: d
expect:
  has_negative_cycle: false
  distances:
    - [0, 1, 3, 6]
    - [inf, 0, 2, 5]
    - [inf, inf, 0, 3]
    - [inf, inf, inf, 0]
  path: [a, b, c, d]
  steps:
    matrices:
      - [0, 1/a, inf, 9/a]
      - [inf, 0, 2/b, inf]
      - [inf, inf, 0, 3/c]
      - [inf, inf, inf, 0]
      - [0, 1/a, inf, 9/a]
      - [inf, 0, 2/b, inf]
      - [inf, inf, 0, 3/c]
      - [inf, inf, inf, 0]
      - [0, 1/a, 3/b, 9/a]
      - [inf, 0, 2/b, inf]
      - [inf, inf, 0, 3/c]
      - [inf, inf, inf, 0]
      - [0, 1/a, 3/b, 6/b]
      - [inf, 0, 2/b, 5/c]
      - [inf, inf, 0, 3/c]
      - [inf, inf, inf, 0]
      - [0, 1/a, 3/b, 6/b]
      - [inf, 0, 2/b, 5/c]
      - [inf, inf, 0, 3/c]
      - [inf, inf, inf, 0]
---
type: graph.all_pairs_shortest_paths
method: floyd
title: A negative cycle
source: constructed
input:
  graph:
    directed: true
    vertices: [a, b, c]
    edges: [[a, b, 2], [b, c, -4], [c, a, 1]]
expect:
  has_negative_cycle: true
  negative_cycle: [a, b, c, a]
  distances: null
  steps:
    matrices:
      - [0, 2/a, inf]
      - [inf, 0, -4/b]
      - [1/c, inf, 0]
      - [0, 2/a, inf]
      - [inf, 0, -4/b]
      - [1/c, 3/a, 0]
      - [0, 2/a, -2/b]
      - [inf, 0, -4/b]
      - [1/c, 3/a, -1/a]
---
type: graph.all_pairs_shortest_paths
method: numpy
title: Two shortest paths
input:
  graph: {directed: true, edges: [[a, b, 1/2], [b, d, 1], [a, c, 1], [c, d, 1/2], [a, d, 2]]}
  source: a
  target: d
expect:
  distances: [[0, 1/2, 3/2, 1], [inf, 0, 1, inf], [inf, inf, 0, inf], [inf, inf, 1/2, 0]]
accept:
  - {path: [a, c, d]}
reject:
  - {path: [a, d]}
---
type: graph.all_pairs_shortest_paths
title: Two negative cycles
input:
  graph: {directed: true, edges: [[a, b, 1], [b, a, -2], [b, c, 1], [c, b, 1], [c, a, -3]]}
expect: {has_negative_cycle: true}
accept:
  - {negative_cycle: [a, b, a]}
  - {negative_cycle: [c, a, b, c]}
  - {negative_cycle: [b, c, a, b]}
reject:
  - {negative_cycle: [b, c, b]}
