type: graph.bridges
method: two_searches
title: Bridges of a 7-vertex graph
source: Rybin, examples 2.9, 2.10
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7]
    edges: [[v1, v2], [v2, v4], [v3, v4], [v1, v3], [v4, v5], [v5, v6], [v5, v7]]
expect:
  bridges: [[v4, v5], [v5, v6], [v5, v7]]
  articulation_points: [v4, v5]
  components: [[v1, v2, v3, v4], [v5], [v6], [v7]]
  steps:
    first_search:
      - [v1, v2, v4, v3, v5, v6, v7]
    second_search:
      - [[v1, v3, v4, v2]]
      - [[v5]]
      - [[v6]]
      - [[v7]]
---
type: graph.bridges
method: two_searches
title: Bridges of a 10-vertex graph
source: Rybin, example 2.11
input:
  graph:
    vertices: [v0, v1, v2, v3, v4, v5, v6, v7, v8, v9]
    edges: [[v0, v1], [v1, v2], [v2, v5], [v3, v5], [v3, v4], [v4, v7], [v6, v7], [v6, v8], [v7, v9], [v0, v2], [v3, v6], [v5, v6], [v4, v5], [v5, v7]]
expect:
  bridges: [[v2, v5], [v6, v8], [v7, v9]]
  articulation_points: [v2, v5, v6, v7]
  components: [[v0, v1, v2], [v3, v4, v5, v6, v7], [v8], [v9]]
  steps:
    first_search:
      - [v0, v1, v2, v5, v3, v4, v7, v6, v8, v9]
    second_search:
      - [[v0, v2, v1]]
      - [[v5, v4, v3, v6, v7]]
      - [[v8]]
      - [[v9]]
---
type: graph.bridges
title: An articulation point with no bridge
source: constructed
input: {graph: {edges: [[a, b], [b, c], [c, a], [c, d], [d, e], [e, c]]}}
expect: {bridges: [], articulation_points: [c], components: [[a, b, c, d, e]]}
reject:
  - {components: [[a, b, c], [c, d, e]]}
