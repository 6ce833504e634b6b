type: graph.minimum_spanning_tree
method: prim
title: Prim's algorithm from G
source: Rybin, §2.2.2, figure 2.82 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [A, B, C, D, E, F, G, H, I, J, K, L]
    edges: [[G, H, 6], [C, H, 1], [C, D, 2], [B, C, 3], [A, B, 1], [C, F, 3], [F, J, 1], [F, I, 3], [F, K, 4], [E, I, 4], [K, L, 4], [A, E, 5], [B, F, 6], [G, L, 7], [D, H, 4], [J, K, 5]]
  start: G
expect:
  exists: true
  weight: 32
  tree: [[G, H], [H, C], [C, D], [C, B], [B, A], [C, F], [F, J], [F, I], [F, K], [I, E], [K, L]]
  steps:
    edges:
      - [[G, H], 6]
      - [[H, C], 1]
      - [[C, D], 2]
      - [[C, B], 3]
      - [[B, A], 1]
      - [[C, F], 3]
      - [[F, J], 1]
      - [[F, I], 3]
      - [[F, K], 4]
      - [[I, E], 4]
      - [[K, L], 4]
---
type: graph.minimum_spanning_tree
method: kruskal
title: Kruskal's algorithm
source: Rybin, example 2.62 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [A, B, C, D, E, F, G, H, K]
    edges: [[A, B, 1], [C, F, 1], [E, H, 1], [H, K, 1], [A, D, 2], [D, E, 2], [D, G, 2], [D, H, 2], [F, K, 2], [B, C, 3], [B, E, 3], [B, F, 3], [E, F, 4], [G, H, 3]]
expect:
  exists: true
  weight: 12
  tree: [[A, B], [C, F], [E, H], [H, K], [A, D], [D, E], [D, G], [F, K]]
  steps:
    edges:
      - [[A, B], 1, 1]
      - [[C, F], 1, 1]
      - [[E, H], 1, 1]
      - [[H, K], 1, 1]
      - [[A, D], 2, 1]
      - [[D, E], 2, 1]
      - [[D, G], 2, 1]
      - [[D, H], 2, 0]
      - [[F, K], 2, 1]
---
type: graph.minimum_spanning_tree
method: kruskal_coloring
title: Kruskal with recolouring
source: Rybin, example 2.63 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [A, B, C, D, E, F, G, H, K]
    edges: [[A, B, 1], [C, F, 1], [E, H, 1], [H, K, 1], [A, D, 2], [D, E, 2], [D, G, 2], [D, H, 2], [F, K, 2], [B, C, 3], [B, E, 3], [B, F, 3], [E, F, 4], [G, H, 3]]
expect:
  exists: true
  weight: 12
  tree: [[A, B], [C, F], [E, H], [H, K], [A, D], [D, E], [D, G], [F, K]]
  steps:
    colors:
      - [[A, B], 1, 1, 1, 1, 3, 4, 5, 6, 7, 8, 9]
      - [[C, F], 1, 1, 1, 1, 3, 4, 5, 3, 7, 8, 9]
      - [[E, H], 1, 1, 1, 1, 3, 4, 5, 3, 7, 5, 9]
      - [[H, K], 1, 1, 1, 1, 3, 4, 5, 3, 7, 5, 5]
      - [[A, D], 2, 1, 1, 1, 3, 1, 5, 3, 7, 5, 5]
      - [[D, E], 2, 1, 1, 1, 3, 1, 1, 3, 7, 1, 1]
      - [[D, G], 2, 1, 1, 1, 3, 1, 1, 3, 1, 1, 1]
      - [[D, H], 2, 0, 1, 1, 3, 1, 1, 3, 1, 1, 1]
      - [[F, K], 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
---
type: graph.minimum_spanning_tree
method: kruskal_coloring
title: Recolouring on seven vertices
source: Rybin, example 2.64 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [A, B, C, D, E, F, G]
    edges: [[A, C, 3], [D, G, 3], [A, B, 4], [E, G, 4], [F, G, 4], [A, D, 5], [B, C, 6], [B, E, 7], [C, F, 6], [D, E, 6]]
expect:
  exists: true
  weight: 23
  tree: [[A, C], [D, G], [A, B], [E, G], [F, G], [A, D]]
  steps:
    colors:
      - [[A, C], 3, 1, 1, 2, 1, 4, 5, 6, 7]
      - [[D, G], 3, 1, 1, 2, 1, 4, 5, 6, 4]
      - [[A, B], 4, 1, 1, 1, 1, 4, 5, 6, 4]
      - [[E, G], 4, 1, 1, 1, 1, 4, 4, 6, 4]
      - [[F, G], 4, 1, 1, 1, 1, 4, 4, 4, 4]
      - [[A, D], 5, 1, 1, 1, 1, 1, 1, 1, 1]
---
type: graph.minimum_spanning_tree
method: prim
title: All heaviest trees
source: constructed
input:
  graph:
    vertices: [a, b, c, d]
    edges: [[a, b, 2], [b, c, 2], [a, c, 2], [c, d, 5], [b, d, 1]]
  maximum: true
  all: true
expect:
  exists: true
  weight: 9
  tree: [[a, b], [a, c], [c, d]]
  all_trees: [[[a, b], [a, c], [c, d]], [[a, b], [b, c], [c, d]], [[a, c], [b, c], [c, d]]]
---
type: graph.minimum_spanning_tree
title: Equal weights, a loop and parallel edges
input:
  graph: {edges: [[a, b, 1], [a, b, 7], [b, c, 1], [a, c, 1], [c, c, -5], [c, d, 2], [a, d, 3]]}
expect: {weight: 4}
accept:
  - {tree: [[a, b], [b, c], [c, d]]}
reject:
  - {tree: [[a, b], [b, c], [a, d]]}
  - {tree: [[a, b], [b, c], [a, c]]}
