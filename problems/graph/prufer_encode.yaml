type: graph.prufer_encode
method: leaf_removal
title: A tree on 10 vertices
source: Rybin, example 2.26, table 2.16
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8, v9, v10]
    edges: [[v1, v4], [v5, v7], [v2, v5], [v2, v6], [v1, v8], [v1, v6], [v6, v9], [v3, v6], [v3, v10]]
expect:
  code: [1, 5, 2, 6, 1, 6, 6, 3]
  steps:
    protocol:
      - [v4, 1]
      - [v7, 5]
      - [v5, 2]
      - [v2, 6]
      - [v8, 1]
      - [v1, 6]
      - [v9, 6]
      - [v6, 3]
---
type: graph.prufer_encode
method: leaf_removal
title: A tree on 11 vertices
source: Rybin, example 2.28, table 2.18
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8, v9, v10, v11]
    edges: [[v1, v2], [v1, v8], [v3, v9], [v4, v5], [v5, v6], [v7, v8], [v8, v9], [v5, v9], [v5, v10], [v5, v11]]
expect:
  code: [1, 8, 9, 5, 5, 8, 9, 5, 5]
  steps:
    protocol:
      - [v2, 1]
      - [v1, 8]
      - [v3, 9]
      - [v4, 5]
      - [v6, 5]
      - [v7, 8]
      - [v8, 9]
      - [v9, 5]
      - [v10, 5]
---
type: graph.prufer_encode
method: leaf_removal
title: Numbered vertices, no list of them
source: Rybin, example 2.27, in reverse
input:
  graph:
    edges: [[6, 8], [4, 6], [5, 4], [7, 5], [3, 4], [2, 3], [1, 3]]
expect:
  code: [3, 3, 4, 5, 4, 6]
  steps:
    protocol:
      - [1, 3]
      - [2, 3]
      - [3, 4]
      - [7, 5]
      - [5, 4]
      - [4, 6]
---
type: graph.prufer_encode
title: A star
source: constructed
input: {graph: {vertices: [a, b, c, d], edges: [[a, c], [b, c], [c, d]]}}
expect: {code: [3, 3]}
reject:
  - {code: [3, 3, 4]}
