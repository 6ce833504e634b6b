type: graph.genus
method: rotations
title: 'K3,3'
source: 'Filotti, §1 and figure 1'
input:
  graph:
    vertices: [1, 2, 3, 4, 5, 6]
    edges: [[1, 4], [1, 5], [1, 6], [2, 4], [2, 5], [2, 6], [3, 4], [3, 5], [3, 6]]
expect:
  genus: 1
  max_genus: 2
  rotation: {1: [4, 5, 6], 2: [4, 5, 6], 3: [4, 5, 6], 4: [1, 2, 3], 5: [1, 2, 3], 6: [1, 2, 3]}
  steps:
    distribution:
      - [1, 3, 40]
      - [2, 1, 24]
---
type: graph.genus
method: rotations
title: K4
source: constructed
input: {graph: {vertices: [1, 2, 3, 4], edges: [[1, 2], [1, 3], [1, 4], [2, 3], [2, 4], [3, 4]]}}
expect:
  genus: 0
  max_genus: 1
  rotation: {1: [2, 3, 4], 2: [1, 4, 3], 3: [1, 2, 4], 4: [1, 3, 2]}
  steps:
    distribution:
      - [0, 4, 2]
      - [1, 2, 14]
---
type: graph.genus
method: rotations
title: K5
source: constructed
input:
  graph:
    vertices: [1, 2, 3, 4, 5]
    edges: [[1, 2], [1, 3], [1, 4], [1, 5], [2, 3], [2, 4], [2, 5], [3, 4], [3, 5], [4, 5]]
expect:
  genus: 1
  max_genus: 3
  rotation: {1: [2, 3, 4, 5], 2: [1, 3, 4, 5], 3: [1, 2, 5, 4], 4: [1, 3, 2, 5], 5: [1, 4, 2, 3]}
  steps:
    distribution:
      - [1, 5, 462]
      - [2, 3, 4974]
      - [3, 1, 2340]
---
type: graph.genus
title: Two triangles with a common vertex
source: constructed
input: {graph: {edges: [[o, a], [a, b], [b, o], [o, c], [c, d], [d, o]]}}
expect: {genus: 0, max_genus: 1, steps: {distribution: [[0, 3, 4], [1, 1, 2]]}}
accept:
  - {rotation: {o: [b, a, c, d], a: [b, o], b: [a, o], c: [o, d], d: [o, c]}}
reject:
  - {rotation: {o: [a, c, b, d], a: [b, o], b: [a, o], c: [o, d], d: [o, c]}}
