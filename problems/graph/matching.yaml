type: graph.matching
method: augmenting_paths
title: Lowest numbers first
source: Rybin, example 2.59, table 2.22
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, u1, u2, u3, u4, u5, u6, u7]
    edges: [[v1, u5], [v1, u6], [v1, u7], [v2, u3], [v3, u2], [v4, u2], [v4, u3], [v5, u1], [v5, u3], [v5, u4], [v5, u6], [v6, u7], [v7, u2]]
  left: [v1, v2, v3, v4, v5, v6, v7]
expect:
  size: 5
  matching: [[v1, u5], [v2, u3], [v3, u2], [v5, u1], [v6, u7]]
  perfect: false
  steps:
    paths:
      - [[S, v1, u5, T], [[S, v1], [u5, T]], [[v1, u5]], null]
      - [[S, v2, u3, T], [[S, v2], [u3, T]], [[v2, u3]], null]
      - [[S, v3, u2, T], [[S, v3], [u2, T]], [[v3, u2]], null]
      - [[S, v5, u1, T], [[S, v5], [u1, T]], [[v5, u1]], null]
      - [[S, v6, u7, T], [[S, v6], [u7, T]], [[v6, u7]], null]
---
type: graph.matching
method: augmenting_paths
title: Other augmenting paths
source: Rybin, example 2.59, table 2.23
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, u1, u2, u3, u4, u5, u6, u7]
    edges: [[v1, u5], [v1, u6], [v1, u7], [v2, u3], [v3, u2], [v4, u2], [v4, u3], [v5, u1], [v5, u3], [v5, u4], [v5, u6], [v6, u7], [v7, u2]]
  left: [v1, v2, v3, v4, v5, v6, v7]
  paths: [[v1, u6], [v5, u6, v1, u5], [v4, u3], [v2, u3, v4, u2]]
expect:
  size: 5
  matching: [[v1, u5], [v2, u3], [v4, u2], [v5, u6], [v6, u7]]
  perfect: false
  steps:
    paths:
      - [[S, v1, u6, T], [[S, v1], [u6, T]], [[v1, u6]], null]
      - [[S, v5, u6, v1, u5, T], [[S, v5], [u5, T]], [[v5, u6], [v1, u5]], [[v1, u6]]]
      - [[S, v4, u3, T], [[S, v4], [u3, T]], [[v4, u3]], null]
      - [[S, v2, u3, v4, u2, T], [[S, v2], [u2, T]], [[v2, u3], [v4, u2]], [[v4, u3]]]
      - [[S, v6, u7, T], [[S, v6], [u7, T]], [[v6, u7]], null]
---
type: graph.matching
method: augmenting_paths
title: All maximum matchings
source: Rybin, §2.2.1, figure 2.76 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [A, D, E, F, G, H, L, M, N]
    edges: [[A, H], [A, L], [D, H], [D, N], [E, N], [F, L], [G, M]]
  left: [A, D, E, F, G]
  all: true
expect:
  size: 4
  matching: [[A, L], [D, H], [E, N], [G, M]]
  perfect: false
  all_matchings:
    - [[A, H], [D, N], [F, L], [G, M]]
    - [[A, H], [E, N], [F, L], [G, M]]
    - [[A, L], [D, H], [E, N], [G, M]]
    - [[D, H], [E, N], [F, L], [G, M]]
---
type: graph.matching
method: hopcroft_karp
title: Three phases of Hopcroft-Karp
source: constructed
input:
  graph:
    vertices: [x1, x2, x3, x4, x5, y1, y2, y3, y4, y5]
    edges: [[x1, y1], [x1, y2], [x2, y1], [x3, y3], [x3, y4], [x4, y4], [x4, y5], [x5, y3]]
  left: [x1, x2, x3, x4, x5]
expect:
  size: 5
  matching: [[x1, y2], [x2, y1], [x3, y4], [x4, y5], [x5, y3]]
  perfect: true
  steps:
    phases:
      - [[x1, x2, x3, x4, x5], 1, [[x1, y1], [x3, y3], [x4, y4]], 3]
      - [[x2, x5], 3, [[x2, y1, x1, y2]], 4]
      - [[x5], 5, [[x5, y3, x3, y4, x4, y5]], 5]
---
type: graph.matching
method: hopcroft_karp
title: Hopcroft-Karp on the graph of example 2.59
source: Mozharov, lab 2, algorithm 2.1; graph of Rybin, example 2.59
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, u1, u2, u3, u4, u5, u6, u7]
    edges: [[v1, u5], [v1, u6], [v1, u7], [v2, u3], [v3, u2], [v4, u2], [v4, u3], [v5, u1], [v5, u3], [v5, u4], [v5, u6], [v6, u7], [v7, u2]]
  left: [v1, v2, v3, v4, v5, v6, v7]
expect:
  size: 5
  matching: [[v1, u5], [v2, u3], [v3, u2], [v5, u1], [v6, u7]]
  perfect: false
  steps:
    phases:
      - [[v1, v2, v3, v4, v5, v6, v7], 1, [[v1, u5], [v2, u3], [v3, u2], [v5, u1], [v6, u7]], 5]
---
type: graph.matching
title: A square has two perfect matchings
input:
  graph: {edges: [[a, b], [b, c], [c, d], [d, a]]}
  search: bfs
expect: {size: 2, perfect: true}
accept:
  - {matching: [[a, d], [b, c]]}
reject:
  - {matching: [[a, b]]}
  - {matching: [[a, b], [b, c]]}
  - {matching: [[a, c], [b, d]]}
