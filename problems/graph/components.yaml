type: graph.components
method: dfs
title: Congruence modulo 3 as a graph
source: Rybin, example 2.96
input:
  graph:
    vertices: [1, 2, 3, 4, 5, 6, 7, 8]
    edges: [[1, 4], [4, 7], [1, 7], [3, 6], [2, 5], [5, 8], [2, 8]]
expect:
  connected: false
  count: 3
  components: [[1, 4, 7], [2, 5, 8], [3, 6]]
  corank: 5
  cyclomatic_number: 2
  steps:
    searches:
      - [[1, 4, 7]]
      - [[2, 5, 8]]
      - [[3, 6]]
---
type: graph.components
title: Weak components, with a loop and parallel arcs
source: constructed
input: {graph: {directed: true, edges: [[a, b], [c, b], [c, b], [d, d]]}}
expect: {components: [[a, b, c], [d]], cyclomatic_number: 2}
reject:
  - {components: [[a, b, c]]}
