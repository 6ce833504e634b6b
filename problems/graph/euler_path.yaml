type: graph.euler_path
method: two_stacks
title: Closed Euler path with two stacks
source: Rybin, example 2.14, table 2.8
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8, v9]
    edges: [[v1, v2], [v1, v3], [v2, v3], [v2, v7], [v2, v8], [v3, v4], [v3, v5], [v4, v5], [v5, v6], [v5, v8], [v6, v7], [v6, v8], [v6, v9], [v7, v8], [v7, v9]]
  start: v1
expect:
  exists: true
  kind: closed
  path: [v1, v3, v5, v8, v7, v9, v6, v8, v2, v7, v6, v5, v4, v3, v2, v1]
  steps:
    stacks:
      - [[v1], null]
      - [[v2, v1], null]
      - [[v3, v2, v1], null]
      - [[v1, v3, v2, v1], null]
      - [[v3, v2, v1], [v1]]
      - [[v4, v3, v2, v1], [v1]]
      - [[v5, v4, v3, v2, v1], [v1]]
      - [[v3, v5, v4, v3, v2, v1], [v1]]
      - [[v5, v4, v3, v2, v1], [v3, v1]]
      - [[v6, v5, v4, v3, v2, v1], [v3, v1]]
      - [[v7, v6, v5, v4, v3, v2, v1], [v3, v1]]
      - [[v2, v7, v6, v5, v4, v3, v2, v1], [v3, v1]]
      - [[v8, v2, v7, v6, v5, v4, v3, v2, v1], [v3, v1]]
      - [[v5, v8, v2, v7, v6, v5, v4, v3, v2, v1], [v3, v1]]
      - [[v8, v2, v7, v6, v5, v4, v3, v2, v1], [v5, v3, v1]]
      - [[v6, v8, v2, v7, v6, v5, v4, v3, v2, v1], [v5, v3, v1]]
      - [[v9, v6, v8, v2, v7, v6, v5, v4, v3, v2, v1], [v5, v3, v1]]
      - [[v7, v9, v6, v8, v2, v7, v6, v5, v4, v3, v2, v1], [v5, v3, v1]]
      - [[v8, v7, v9, v6, v8, v2, v7, v6, v5, v4, v3, v2, v1], [v5, v3, v1]]
      - [[v7, v9, v6, v8, v2, v7, v6, v5, v4, v3, v2, v1], [v8, v5, v3, v1]]
---
type: graph.euler_path
method: fleury
title: The same graph by Fleury's rule
source: Rybin, example 2.15, table 2.9
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8, v9]
    edges: [[v1, v2], [v1, v3], [v2, v3], [v2, v7], [v2, v8], [v3, v4], [v3, v5], [v4, v5], [v5, v6], [v5, v8], [v6, v7], [v6, v8], [v6, v9], [v7, v8], [v7, v9]]
  start: v1
expect:
  exists: true
  kind: closed
  path: [v1, v2, v3, v4, v5, v6, v7, v2, v8, v6, v9, v7, v8, v5, v3, v1]
  steps:
    choices:
      - [v2]
      - [v3]
      - [v4]
      - [v5]
      - [v6]
      - [v7]
      - [v2]
      - [v8]
      - [v6]
      - [v9]
      - [v7]
      - [v8]
      - [v5]
      - [v3]
      - [v1]
---
type: graph.euler_path
method: fleury
title: Fleury's rule on 8 vertices
source: Rybin, example 2.16, table 2.10
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8]
    edges: [[v1, v3], [v1, v4], [v2, v3], [v2, v4], [v3, v4], [v3, v5], [v4, v6], [v5, v6], [v5, v7], [v5, v8], [v6, v7], [v6, v8]]
  start: v1
expect:
  exists: true
  kind: closed
  path: [v1, v3, v2, v4, v3, v5, v6, v7, v5, v8, v6, v4, v1]
  steps:
    choices:
      - [v3]
      - [v2]
      - [v4]
      - [v3]
      - [v5]
      - [v6]
      - [v7]
      - [v5]
      - [v8]
      - [v6]
      - [v4]
      - [v1]
---
type: graph.euler_path
method: two_stacks
title: The bridges of Königsberg
source: Rybin, §2.1.5, figure 2.18
input:
  graph:
    vertices: [A, B, C, D]
    edges: [[A, B], [A, B], [A, C], [B, C], [B, D], [B, D], [C, D]]
expect:
  exists: false
  kind: none
  path: null
---
type: graph.euler_path
method: two_stacks
title: All closed Euler paths of a bow tie
source: constructed
input:
  graph:
    vertices: [1, 2, 3, 4, 5]
    edges: [[1, 2], [2, 3], [1, 3], [3, 4], [4, 5], [3, 5]]
  all: true
expect:
  exists: true
  kind: closed
  path: [1, 2, 3, 4, 5, 3, 1]
  all_paths: [[1, 2, 3, 4, 5, 3, 1], [1, 2, 3, 5, 4, 3, 1], [1, 3, 4, 5, 3, 2, 1], [1, 3, 5, 4, 3, 2, 1]]
---
type: graph.euler_path
title: A row of dominoes, one of them a double
source: constructed
input: {graph: {edges: [[1, 2], [2, 2], [2, 3], [3, 1], [3, 4]]}}
expect: {exists: true, kind: open}
accept:
  - {path: [4, 3, 1, 2, 2, 3]}
reject:
  - {path: [3, 1, 2, 3, 4]}
