type: graph.chromatic_polynomial
method: null_graphs
title: Reduction to null graphs
source: Rybin, example 2.53
input:
  graph:
    vertices: [a, b, c, d]
    edges: [[a, c], [b, c], [b, d], [c, d]]
  colors: 3
expect:
  polynomial: t^4 - 4*t^3 + 5*t^2 - 2*t
  chromatic_number: 3
  colorings: 12
  steps:
    expansion:
      - [4, 1]
      - [3, -4]
      - [2, 5]
      - [1, -2]
---
type: graph.chromatic_polynomial
method: complete_graphs
title: Reduction to complete graphs
source: Rybin, example 2.54
input:
  graph:
    vertices: [a, b, c, d]
    edges: [[a, c], [b, c], [b, d], [c, d]]
expect:
  polynomial: t^4 - 4*t^3 + 5*t^2 - 2*t
  chromatic_number: 3
  steps:
    expansion:
      - [4, 1]
      - [3, 2]
---
type: graph.chromatic_polynomial
method: complete_graphs
title: Four edges short of K5
source: Rybin, example 2.55, corrected (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [a, b, c, d, e]
    edges: [[a, b], [a, c], [a, d], [b, e], [c, e], [d, e]]
expect:
  polynomial: t^5 - 6*t^4 + 15*t^3 - 17*t^2 + 7*t
  chromatic_number: 2
  steps:
    expansion:
      - [5, 1]
      - [4, 4]
      - [3, 4]
      - [2, 1]
---
type: graph.chromatic_polynomial
method: simplify
title: Pendant vertices and triangles
source: Rybin, example 2.56 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [v1, v2, v3, v4, v5, v6, v7, v8]
    edges: [[v1, v2], [v3, v4], [v5, v6], [v7, v8], [v2, v6], [v6, v7], [v2, v3], [v3, v7], [v2, v7]]
expect:
  polynomial: t*(t-1)^5*(t-2)^2
  chromatic_number: 3
  steps:
    removals:
      - [v1, 1]
      - [v4, 1]
      - [v5, 1]
      - [v8, 1]
      - [v3, 2]
      - [v2, 2]
      - [v6, 1]
---
type: graph.chromatic_polynomial
method: simplify
title: Down to a 4-cycle
source: Rybin, example 2.57 (figure lost; a graph that fits the text)
input:
  graph:
    vertices: [A, B, C, D, E, F, G, H, I, J, K, L]
    edges: [[A, D], [A, E], [D, E], [E, I], [H, I], [D, H], [H, K], [K, L], [H, L], [A, B], [C, D], [G, H], [F, I], [F, J]]
expect:
  polynomial: t*(t-1)^7*(t-2)^2*(t^2-3*t+3)
  chromatic_number: 3
  steps:
    removals:
      - [B, 1]
      - [C, 1]
      - [G, 1]
      - [J, 1]
      - [F, 1]
      - [A, 2]
      - [K, 2]
      - [L, 1]
reject:
  - polynomial: t*(t-1)^6*(t-2)^2*(t^2-3*t+3)
