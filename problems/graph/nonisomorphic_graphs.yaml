type: graph.nonisomorphic_graphs
method: enumeration
title: All graphs on three vertices
source: constructed
input:
  n: 3
expect:
  count: 4
  graphs: [[], [[2, 3]], [[1, 2], [1, 3]], [[1, 2], [1, 3], [2, 3]]]
  steps:
    by_edges:
      - [1, 1, 1, 1]
accept:
  - graphs: [[[1, 2], [2, 3], [3, 1]], [[1, 3], [2, 3]], [[1, 3]], []]
reject:
  - graphs: [[], [[1, 2]], [[2, 3]], [[1, 2], [1, 3], [2, 3]]]
  - graphs: [[[1, 2]], [[1, 2], [1, 3]], [[1, 2], [1, 3], [2, 3]]]
---
type: graph.nonisomorphic_graphs
title: Connected graphs on four vertices
input: {n: 4, connected: true}
expect:
  count: 6
  steps:
    by_edges:
      - [0, 0, 0, 2, 2, 1, 1]
