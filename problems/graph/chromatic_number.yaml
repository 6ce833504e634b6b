type: graph.chromatic_number
title: A pentagon
input:
  graph: {edges: [[a, b], [b, c], [c, d], [d, e], [e, a]]}
expect:
  chromatic_number: 3
  classes: [[a, c], [b, d], [e]]
accept:
  - classes: [[a], [b, d], [c, e]]
reject:
  - classes: [[a, c, e], [b, d]]
  - classes: [[a, c], [b], [d], [e]]
---
type: graph.chromatic_number
method: backtracking
title: The Petersen graph
source: Rybin, §2.1.16
input:
  graph:
    vertices: [u1, u2, u3, u4, u5, v1, v2, v3, v4, v5]
    edges: [[u1, u2], [u2, u3], [u3, u4], [u4, u5], [u1, u5], [u1, v1], [u2, v2], [u3, v3], [u4, v4], [u5, v5], [v1, v3], [v3, v5], [v2, v5], [v2, v4], [v1, v4]]
expect:
  chromatic_number: 3
  classes: [[u1, u3, v2], [u2, u4, v1, v5], [u5, v3, v4]]
---
type: graph.chromatic_number
method: backtracking
title: Chromatic index of the Petersen graph
source: Rybin, example 2.51
input:
  graph:
    vertices: [u1, u2, u3, u4, u5, v1, v2, v3, v4, v5]
    edges: [[u1, u2], [u2, u3], [u3, u4], [u4, u5], [u1, u5], [u1, v1], [u2, v2], [u3, v3], [u4, v4], [u5, v5], [v1, v3], [v3, v5], [v2, v5], [v2, v4], [v1, v4]]
  target: edges
expect:
  chromatic_number: 4
  classes:
    - [[u1, u2], [u3, u4], [u5, v5], [v1, v3], [v2, v4]]
    - [[u1, u5], [u2, u3], [u4, v4], [v2, v5]]
    - [[u1, v1], [u2, v2], [u3, v3], [u4, u5]]
    - [[v1, v4], [v3, v5]]
---
type: graph.chromatic_number
method: backtracking
title: The graph of example 2.50 needs three colours
source: Rybin, example 2.50
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8, v9]
    edges: [[v1, v2], [v1, v3], [v2, v3], [v2, v7], [v2, v8], [v3, v4], [v3, v5], [v4, v5], [v5, v6], [v5, v8], [v6, v7], [v6, v8], [v6, v9], [v7, v8], [v7, v9]]
expect:
  chromatic_number: 3
  classes: [[v1, v5, v7], [v2, v4, v6], [v3, v8, v9]]
---
type: graph.chromatic_number
method: cp_sat
title: A wheel with five spokes
input:
  graph:
    adjacency: {o: [a, b, c, d, e], a: [b], b: [c], c: [d], d: [e], e: [a]}
expect: {chromatic_number: 4}
