type: graph.planarity
method: kuratowski
title: K4 is planar
source: Rybin, example 2.43
input:
  graph:
    vertices: [1, 2, 3, 4]
    edges: [[1, 2], [1, 3], [1, 4], [2, 3], [2, 4], [3, 4]]
expect:
  planar: true
  faces: 4
  embedding: {1: [2, 4, 3], 2: [1, 3, 4], 3: [2, 1, 4], 4: [3, 1, 2]}
  kuratowski: null
  minor: null
  steps:
    bounds:
      - [4, 6, 6, null]
---
type: graph.planarity
method: kuratowski
title: K5 is not
source: Rybin, §2.1.15, corollary 2.12
input:
  graph:
    vertices: [1, 2, 3, 4, 5]
    edges: [[1, 2], [1, 3], [1, 4], [1, 5], [2, 3], [2, 4], [2, 5], [3, 4], [3, 5], [4, 5]]
expect:
  planar: false
  faces: null
  embedding: null
  kuratowski: [[1, 2], [1, 3], [1, 4], [1, 5], [2, 3], [2, 4], [2, 5], [3, 4], [3, 5], [4, 5]]
  minor: [[1], [2], [3], [4], [5]]
  steps:
    bounds:
      - [5, 10, 9, null]
---
type: graph.planarity
method: kuratowski
title: Three houses and three wells
source: Rybin, §2.1.15 and exercise 51
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6]
    edges: [[v1, v4], [v1, v5], [v1, v6], [v2, v4], [v2, v5], [v2, v6], [v3, v4], [v3, v5], [v3, v6]]
expect:
  planar: false
  faces: null
  embedding: null
  kuratowski: [[v1, v4], [v1, v5], [v1, v6], [v2, v4], [v2, v5], [v2, v6], [v3, v4], [v3, v5], [v3, v6]]
  minor: [[v1], [v2], [v3], [v4], [v5], [v6]]
  steps:
    bounds:
      - [6, 9, 12, 8]
---
type: graph.planarity
method: kuratowski
title: The Petersen graph contracts to K5
source: Rybin, example 2.47
input:
  graph:
    vertices: [u1, u2, u3, u4, u5, v1, v2, v3, v4, v5]
    edges: [[u1, u2], [u2, u3], [u3, u4], [u4, u5], [u1, u5], [u1, v1], [u2, v2], [u3, v3], [u4, v4], [u5, v5], [v1, v3], [v3, v5], [v2, v5], [v2, v4], [v1, v4]]
expect:
  planar: false
  faces: null
  embedding: null
  kuratowski: [[u2, u3], [u2, v2], [u3, u4], [u3, v3], [u4, u5], [u4, v4], [u5, v5], [v1, v3], [v1, v4], [v2, v4], [v2, v5], [v3, v5]]
  minor: [[u1, v1], [u2, v2], [u3, v3], [u4, v4], [u5, v5]]
  steps:
    bounds:
      - [10, 15, 24, 16]
accept:
  - kuratowski: [[u1, u2], [u2, u3], [u3, u4], [u4, u5], [u1, u5], [u1, v1], [u2, v2], [u3, v3], [u4, v4], [v1, v3], [v1, v4], [v2, v4]]
  - minor: [[u5, v5], [u4, v4], [u3, v3], [u2, v2], [u1, v1]]
reject:
  - kuratowski: [[u1, u2], [u2, u3], [u3, u4], [u4, u5], [u1, u5]]
  - minor: [[u1], [u2], [u3], [u4], [u5]]
---
type: graph.planarity
title: A square with a diagonal, and a lone vertex
input:
  graph:
    vertices: [a, b, c, d, e]
    edges: [[a, b], [b, c], [c, d], [d, a], [a, c]]
expect: {planar: true, faces: 3}
accept:
  - embedding: {a: [c, d, b], b: [c, a], c: [a, b, d], d: [a, c], e: []}
reject:
  - embedding: {a: [b, c, d], b: [c, a], c: [a, d, b], d: [a, c], e: []}
