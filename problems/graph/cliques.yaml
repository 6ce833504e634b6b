type: graph.cliques
method: bron_kerbosch
title: All maximal cliques
source: Rybin, example 2.40
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6]
    edges: [[v1, v2], [v2, v3], [v2, v4], [v3, v4], [v3, v5], [v3, v6], [v4, v5], [v4, v6], [v5, v6]]
expect:
  maximal: [[v1, v2], [v2, v3, v4], [v3, v4, v5, v6]]
  size: 4
  largest: [v3, v4, v5, v6]
  steps:
    protocol:
      - [[v1], [v2], []]
      - [[v1, v2], [], []]
      - [[v2], [v3, v4], [v1]]
      - [[v2, v3], [v4], []]
      - [[v2, v3, v4], [], []]
      - [[v3], [v4, v5, v6], [v2]]
      - [[v3, v4], [v5, v6], [v2]]
      - [[v3, v4, v5], [v6], []]
      - [[v3, v4, v5, v6], [], []]
---
type: graph.cliques
method: bron_kerbosch
title: The same sets as independent sets of the complement
source: Rybin, example 2.40
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6]
    edges: [[v1, v3], [v1, v4], [v1, v5], [v1, v6], [v2, v5], [v2, v6]]
  kind: independent
expect:
  maximal: [[v1, v2], [v2, v3, v4], [v3, v4, v5, v6]]
  size: 4
  largest: [v3, v4, v5, v6]
reject:
  - maximal: [[v2, v3, v4], [v3, v4, v5, v6]]
  - largest: [v2, v3, v4]
  - largest: [v2, v3, v4, v5]
---
type: graph.cliques
method: bitset
title: Two triangles and a lone vertex
input:
  graph:
    vertices: [a, b, c, d, e]
    edges: [[a, b], [a, c], [b, c], [b, d], [c, d]]
expect:
  maximal: [[a, b, c], [b, c, d], [e]]
  size: 3
---
type: graph.cliques
method: cp_sat
title: Independent sets of a pentagon
input:
  graph: {edges: [[a, b], [b, c], [c, d], [d, e], [e, a]]}
  kind: independent
expect:
  maximal: [[a, c], [a, d], [b, d], [b, e], [c, e]]
  size: 2
accept:
  - largest: [a, d]
  - largest: [b, d]
  - largest: [b, e]
  - largest: [c, e]
