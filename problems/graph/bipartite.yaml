type: graph.bipartite
method: bfs
title: K3,3
source: Rybin, example 2.37
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6]
    edges: [[v1, v4], [v1, v5], [v1, v6], [v2, v4], [v2, v5], [v2, v6], [v3, v4], [v3, v5], [v3, v6]]
expect:
  bipartite: true
  parts: [[v1, v2, v3], [v4, v5, v6]]
  odd_cycle: null
  steps:
    levels:
      - [v1, v4, v5, v6, v2, v3]
      - [0, 1, 1, 1, 2, 2]
---
type: graph.bipartite
method: bfs
title: Nine vertices
source: Rybin, example 2.38 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [v0, v1, v2, v3, v4, v5, v6, v7, v8]
    edges: [[v0, v1], [v0, v2], [v1, v3], [v1, v5], [v2, v5], [v2, v6], [v3, v4], [v5, v8], [v6, v8], [v4, v7], [v7, v8]]
expect:
  bipartite: true
  parts: [[v0, v3, v5, v6, v7], [v1, v2, v4, v8]]
  odd_cycle: null
  steps:
    levels:
      - [v0, v1, v2, v3, v5, v6, v4, v8, v7]
      - [0, 1, 1, 2, 2, 2, 3, 3, 4]
---
type: graph.bipartite
method: bfs
title: An odd cycle
source: constructed
input:
  graph:
    vertices: [1, 2, 3, 4, 5, 6]
    edges: [[1, 2], [2, 3], [3, 4], [4, 5], [1, 5], [3, 6]]
expect:
  bipartite: false
  parts: null
  odd_cycle: [3, 2, 1, 5, 4, 3]
  steps:
    levels:
      - [1, 2, 5, 3, 4, 6]
      - [0, 1, 1, 2, 2, 3]
---
type: graph.bipartite
title: Each component may be turned over
source: constructed
input: {graph: {edges: [[a, b], [c, d]]}}
expect: {bipartite: true}
accept:
  - {parts: [[a, d], [b, c]]}
reject:
  - {parts: [[a, b], [c, d]]}
  - {odd_cycle: [a, b, a]}
---
type: graph.bipartite
title: Two triangles
source: constructed
input: {graph: {edges: [[a, b], [b, c], [c, a], [c, d], [d, b]]}}
expect: {bipartite: false, parts: null}
accept:
  - {odd_cycle: [d, c, b, d]}
reject:
  - {odd_cycle: [a, b, d, c, a]}
