type: graph.spanning_tree
method: dfs
title: Depth-first spanning tree
source: Rybin, example 2.24, table 2.15 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8, v9]
    edges: [[v1, v2], [v2, v3], [v3, v4], [v4, v6], [v5, v6], [v5, v8], [v5, v9], [v6, v7], [v1, v3], [v2, v4], [v4, v7], [v6, v9]]
  start: v1
expect:
  exists: true
  tree: [[v1, v2], [v2, v3], [v3, v4], [v4, v6], [v6, v5], [v5, v8], [v5, v9], [v6, v7]]
  count: 72
  steps:
    protocol:
      - [[v1], null]
      - [[v2, v1], [v1, v2]]
      - [[v3, v2, v1], [v2, v3]]
      - [[v4, v3, v2, v1], [v3, v4]]
      - [[v6, v4, v3, v2, v1], [v4, v6]]
      - [[v5, v6, v4, v3, v2, v1], [v6, v5]]
      - [[v8, v5, v6, v4, v3, v2, v1], [v5, v8]]
      - [[v5, v6, v4, v3, v2, v1], null]
      - [[v9, v5, v6, v4, v3, v2, v1], [v5, v9]]
      - [[v5, v6, v4, v3, v2, v1], null]
      - [[v6, v4, v3, v2, v1], null]
      - [[v7, v6, v4, v3, v2, v1], [v6, v7]]
---
type: graph.spanning_tree
method: bfs
title: Breadth-first spanning tree
source: Rybin, exercise 2.5 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8, v9]
    edges: [[v1, v2], [v2, v3], [v3, v4], [v4, v6], [v5, v6], [v5, v8], [v5, v9], [v6, v7], [v1, v3], [v2, v4], [v4, v7], [v6, v9]]
  start: v1
expect:
  exists: true
  tree: [[v1, v2], [v1, v3], [v2, v4], [v4, v6], [v4, v7], [v6, v5], [v6, v9], [v5, v8]]
  count: 72
  steps:
    protocol:
      - [[v1], null]
      - [[v2, v1], [v1, v2]]
      - [[v3, v2, v1], [v1, v3]]
      - [[v3, v2], null]
      - [[v4, v3, v2], [v2, v4]]
      - [[v4, v3], null]
      - [[v4], null]
      - [[v6, v4], [v4, v6]]
      - [[v7, v6, v4], [v4, v7]]
      - [[v7, v6], null]
      - [[v5, v7, v6], [v6, v5]]
      - [[v9, v5, v7, v6], [v6, v9]]
      - [[v9, v5, v7], null]
      - [[v9, v5], null]
      - [[v8, v9, v5], [v5, v8]]
---
type: graph.spanning_tree
method: dfs
title: All spanning trees
source: constructed
input:
  graph:
    vertices: [a, b, c, d]
    edges: [[a, c], [b, c], [b, d], [c, d]]
  all: true
expect:
  exists: true
  tree: [[a, c], [c, b], [b, d]]
  count: 3
  all_trees: [[[a, c], [b, c], [b, d]], [[a, c], [b, c], [c, d]], [[a, c], [b, d], [c, d]]]
---
type: graph.spanning_tree
title: Any three sides of a square
source: constructed
input: {graph: {edges: [[a, b], [b, c], [c, d], [d, a]]}}
expect: {count: 4}
accept:
  - {tree: [[b, c], [c, d], [d, a]]}
reject:
  - {tree: [[a, b], [c, d]]}
  - {tree: [[a, b], [b, c], [c, d], [d, a]]}
