type: graph.metrics
method: bfs
title: Radius and diameter
source: Rybin, example 2.2 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6]
    edges: [[v1, v2], [v2, v3], [v2, v6], [v3, v4], [v4, v6], [v4, v5], [v3, v6]]
expect:
  eccentricities: {v1: 4, v2: 3, v3: 2, v4: 3, v5: 4, v6: 2}
  radius: 2
  diameter: 4
  center: [v3, v6]
  periphery: [v1, v5]
  steps:
    distances:
      - [0, 1, 2, 3, 4, 2]
      - [1, 0, 1, 2, 3, 1]
      - [2, 1, 0, 1, 2, 1]
      - [3, 2, 1, 0, 1, 1]
      - [4, 3, 2, 1, 0, 2]
      - [2, 1, 1, 1, 2, 0]
---
type: graph.metrics
method: bfs
title: A tree hung from a root
source: Rybin, example 2.25
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8, v9]
    edges: [[v1, v2], [v2, v3], [v3, v4], [v4, v6], [v5, v6], [v5, v8], [v5, v9], [v6, v7]]
  root: v4
expect:
  eccentricities: {v1: 6, v2: 5, v3: 4, v4: 3, v5: 5, v6: 4, v7: 5, v8: 6, v9: 6}
  radius: 3
  diameter: 6
  center: [v4]
  periphery: [v1, v8, v9]
  levels: [[v4], [v3, v6], [v2, v5, v7], [v1, v8, v9]]
  height: 3
  leaves: [v1, v7, v8, v9]
---
type: graph.metrics
title: In a digraph, distances to a vertex count
source: constructed
input: {graph: {directed: true, edges: [[a, b], [b, c]]}}
expect: {eccentricities: {a: inf, b: inf, c: 2}, radius: 2, diameter: inf, center: [c]}
reject:
  - {center: [a]}
