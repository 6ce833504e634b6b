type: graph.representations
method: definition
title: Matrices and lists of an undirected graph
source: Rybin, examples 2.3-2.6, tables 2.1 and 2.3a
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6]
    edges: [[v1, v2], [v1, v3], [v1, v5], [v2, v3], [v2, v5], [v3, v4], [v4, v5], [v4, v6], [v5, v6]]
expect:
  edges: [[v1, v2], [v1, v3], [v1, v5], [v2, v3], [v2, v5], [v3, v4], [v4, v5], [v4, v6], [v5, v6]]
  adjacency_matrix:
    - [0, 1, 1, 0, 1, 0]
    - [1, 0, 1, 0, 1, 0]
    - [1, 1, 0, 1, 0, 0]
    - [0, 0, 1, 0, 1, 1]
    - [1, 1, 0, 1, 0, 1]
    - [0, 0, 0, 1, 1, 0]
  incidence_matrix:
    - [1, 1, 1, 0, 0, 0, 0, 0, 0]
    - [1, 0, 0, 1, 1, 0, 0, 0, 0]
    - [0, 1, 0, 1, 0, 1, 0, 0, 0]
    - [0, 0, 0, 0, 0, 1, 1, 1, 0]
    - [0, 0, 1, 0, 1, 0, 1, 0, 1]
    - [0, 0, 0, 0, 0, 0, 0, 1, 1]
  adjacency_lists: {v1: [v2, v3, v5], v2: [v1, v3, v5], v3: [v1, v2, v4], v4: [v3, v5, v6], v5: [v1, v2, v4, v6], v6: [v4, v5]}
  degrees: {v1: 3, v2: 3, v3: 3, v4: 3, v5: 4, v6: 2}
  steps:
    incidence:
      - [1, 1, 1, 0, 0, 0, 0, 0, 0]
      - [1, 0, 0, 1, 1, 0, 0, 0, 0]
      - [0, 1, 0, 1, 0, 1, 0, 0, 0]
      - [0, 0, 0, 0, 0, 1, 1, 1, 0]
      - [0, 0, 1, 0, 1, 0, 1, 0, 1]
      - [0, 0, 0, 0, 0, 0, 0, 1, 1]
    adjacency:
      - [0, 1, 1, 0, 1, 0]
      - [1, 0, 1, 0, 1, 0]
      - [1, 1, 0, 1, 0, 0]
      - [0, 0, 1, 0, 1, 1]
      - [1, 1, 0, 1, 0, 1]
      - [0, 0, 0, 1, 1, 0]
---
type: graph.representations
method: definition
title: Matrices and lists of a digraph
source: Rybin, examples 2.3-2.6, tables 2.2 and 2.3b
input:
  graph:
    directed: true
    vertices: [v1, v2, v3, v4, v5, v6]
    edges: [[v1, v2], [v1, v3], [v3, v2], [v3, v4], [v5, v4], [v5, v6], [v6, v5]]
expect:
  edges: [[v1, v2], [v1, v3], [v3, v2], [v3, v4], [v5, v4], [v5, v6], [v6, v5]]
  adjacency_matrix:
    - [0, 1, 1, 0, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, 1, 0, 1, 0, 0]
    - [0, 0, 0, 0, 0, 0]
    - [0, 0, 0, 1, 0, 1]
    - [0, 0, 0, 0, 1, 0]
  incidence_matrix:
    - [-1, -1, 0, 0, 0, 0, 0]
    - [1, 0, 1, 0, 0, 0, 0]
    - [0, 1, -1, -1, 0, 0, 0]
    - [0, 0, 0, 1, 1, 0, 0]
    - [0, 0, 0, 0, -1, -1, 1]
    - [0, 0, 0, 0, 0, 1, -1]
  adjacency_lists: {v1: [v2, v3], v2: [], v3: [v2, v4], v4: [], v5: [v4, v6], v6: [v5]}
  degrees: {v1: 2, v2: 2, v3: 3, v4: 2, v5: 3, v6: 2}
  out_degrees: {v1: 2, v2: 0, v3: 2, v4: 0, v5: 2, v6: 1}
  in_degrees: {v1: 0, v2: 2, v3: 1, v4: 2, v5: 1, v6: 1}
  steps:
    incidence:
      - [-1, -1, 0, 0, 0, 0, 0]
      - [1, 0, 1, 0, 0, 0, 0]
      - [0, 1, -1, -1, 0, 0, 0]
      - [0, 0, 0, 1, 1, 0, 0]
      - [0, 0, 0, 0, -1, -1, 1]
      - [0, 0, 0, 0, 0, 1, -1]
    adjacency:
      - [0, 1, 1, 0, 0, 0]
      - [0, 0, 0, 0, 0, 0]
      - [0, 1, 0, 1, 0, 0]
      - [0, 0, 0, 0, 0, 0]
      - [0, 0, 0, 1, 0, 1]
      - [0, 0, 0, 0, 1, 0]
---
type: graph.representations
method: definition
title: Complement
source: constructed
input:
  graph:
    vertices: [a, b, c, d]
    edges: [[a, c], [b, c], [b, d], [c, d]]
  operation: complement
expect:
  edges: [[a, b], [a, d]]
  adjacency_matrix:
    - [0, 1, 0, 1]
    - [1, 0, 0, 0]
    - [0, 0, 0, 0]
    - [1, 0, 0, 0]
  incidence_matrix:
    - [1, 1]
    - [1, 0]
    - [0, 0]
    - [0, 1]
  adjacency_lists: {a: [b, d], b: [a], c: [], d: [a]}
  degrees: {a: 2, b: 1, c: 0, d: 1}
---
type: graph.representations
method: definition
title: Line graph
source: constructed
input:
  graph:
    vertices: [a, b, c, d]
    edges: [[a, c], [b, c], [b, d], [c, d]]
  operation: line_graph
expect:
  edges: [[a-c, b-c], [a-c, c-d], [b-c, b-d], [b-c, c-d], [b-d, c-d]]
  adjacency_matrix:
    - [0, 1, 0, 1]
    - [1, 0, 1, 1]
    - [0, 1, 0, 1]
    - [1, 1, 1, 0]
  incidence_matrix:
    - [1, 1, 0, 0, 0]
    - [1, 0, 1, 1, 0]
    - [0, 0, 1, 0, 1]
    - [0, 1, 0, 1, 1]
  adjacency_lists: {a-c: [b-c, c-d], b-c: [a-c, b-d, c-d], b-d: [b-c, c-d], c-d: [a-c, b-c, b-d]}
  degrees: {a-c: 2, b-c: 3, b-d: 2, c-d: 3}
---
type: graph.representations
method: definition
title: Contracting an edge
source: Rybin, example 2.53
input:
  graph:
    vertices: [a, b, c, d]
    edges: [[a, c], [b, c], [b, d], [c, d]]
  operation: contract
  pair: [c, a]
expect:
  edges: [[b, c], [b, d], [c, d]]
  adjacency_matrix:
    - [0, 1, 1]
    - [1, 0, 1]
    - [1, 1, 0]
  incidence_matrix:
    - [1, 1, 0]
    - [1, 0, 1]
    - [0, 1, 1]
  adjacency_lists: {b: [c, d], c: [b, d], d: [b, c]}
  degrees: {b: 2, c: 2, d: 2}
---
type: graph.representations
method: definition
title: Subdividing an edge
source: constructed
input:
  graph:
    vertices: [a, b, c, d]
    edges: [[a, c], [b, c], [b, d], [c, d]]
  operation: subdivide
  pair: [b, d]
expect:
  edges: [[a, c], [b, c], [b, w], [c, d], [d, w]]
  adjacency_matrix:
    - [0, 0, 1, 0, 0]
    - [0, 0, 1, 0, 1]
    - [1, 1, 0, 1, 0]
    - [0, 0, 1, 0, 1]
    - [0, 1, 0, 1, 0]
  incidence_matrix:
    - [1, 0, 0, 0, 0]
    - [0, 1, 1, 0, 0]
    - [1, 1, 0, 1, 0]
    - [0, 0, 0, 1, 1]
    - [0, 0, 1, 0, 1]
  adjacency_lists: {a: [c], b: [c, w], c: [a, b, d], d: [c, w], w: [b, d]}
  degrees: {a: 1, b: 2, c: 3, d: 2, w: 2}
---
type: graph.representations
method: definition
title: Transpose
source: constructed
input:
  graph:
    directed: true
    vertices: [v1, v2, v3, v4, v5, v6]
    edges: [[v1, v2], [v1, v3], [v3, v2], [v3, v4], [v5, v4], [v5, v6], [v6, v5]]
  operation: transpose
expect:
  edges: [[v2, v1], [v2, v3], [v3, v1], [v4, v3], [v4, v5], [v5, v6], [v6, v5]]
  adjacency_matrix:
    - [0, 0, 0, 0, 0, 0]
    - [1, 0, 1, 0, 0, 0]
    - [1, 0, 0, 0, 0, 0]
    - [0, 0, 1, 0, 1, 0]
    - [0, 0, 0, 0, 0, 1]
    - [0, 0, 0, 0, 1, 0]
  incidence_matrix:
    - [1, 0, 1, 0, 0, 0, 0]
    - [-1, -1, 0, 0, 0, 0, 0]
    - [0, 1, -1, 1, 0, 0, 0]
    - [0, 0, 0, -1, -1, 0, 0]
    - [0, 0, 0, 0, 1, -1, 1]
    - [0, 0, 0, 0, 0, 1, -1]
  adjacency_lists: {v1: [], v2: [v1, v3], v3: [v1], v4: [v3, v5], v5: [v6], v6: [v5]}
  degrees: {v1: 2, v2: 2, v3: 3, v4: 2, v5: 3, v6: 2}
  out_degrees: {v1: 0, v2: 2, v3: 1, v4: 2, v5: 1, v6: 1}
  in_degrees: {v1: 2, v2: 0, v3: 2, v4: 0, v5: 2, v6: 1}
---
type: graph.representations
title: The line graph of a path
source: constructed
input: {graph: {edges: [[a, b], [b, c], [c, d]]}, operation: line_graph}
expect: {edges: [[a-b, b-c], [b-c, c-d]]}
accept:
  - {edges: [[b-a, c-b], [c-d, b-c]]}
reject:
  - {edges: [[a-b, b-c], [b-c, c-d], [a-b, c-d]]}
