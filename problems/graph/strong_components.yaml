type: graph.strong_components
method: kosaraju
title: Four strong components
source: Rybin, example 2.12, table 2.6 (figure lost; a graph that fits the text)
input:
  graph:
    directed: true
    vertices: [a, b, c, d, e, f, g, h]
    edges: [[a, b], [b, c], [b, e], [b, f], [c, d], [c, g], [d, c], [d, h], [e, a], [e, f], [f, g], [g, f], [g, h]]
expect:
  strongly_connected: false
  count: 4
  components: [[a, b, e], [c, d], [f, g], [h]]
  condensation: [[a, c], [a, f], [c, f], [c, h], [f, h]]
  steps:
    first_search:
      - [a, [a], 1, null]
      - [b, [b, a], 2, null]
      - [c, [c, b, a], 3, null]
      - [d, [d, c, b, a], 4, null]
      - [h, [h, d, c, b, a], 5, null]
      - [d, [d, c, b, a], 6, 6]
      - [c, [c, b, a], 7, 7]
      - [g, [g, c, b, a], 8, null]
      - [f, [f, g, c, b, a], 9, null]
      - [g, [g, c, b, a], 10, 10]
      - [c, [c, b, a], 11, 11]
      - [b, [b, a], 12, 12]
      - [e, [e, b, a], 13, null]
      - [b, [b, a], 14, 14]
      - [a, [a], 15, 15]
      - [null, [], 16, 16]
    second_search:
      - [[a, e, b]]
      - [[c, d]]
      - [[g, f]]
      - [[h]]
---
type: graph.strong_components
method: kosaraju
title: Two searches in the first series
source: Rybin, example 2.13, table 2.7 (figure lost; a graph that fits the text)
input:
  graph:
    directed: true
    vertices: [a, b, c, d, e, f, g, h, k, l]
    edges: [[a, b], [b, a], [b, e], [b, f], [c, b], [e, h], [h, d], [d, k], [d, e], [k, h], [f, g], [g, l], [l, f]]
expect:
  strongly_connected: false
  count: 4
  components: [[c], [a, b], [f, g, l], [d, e, h, k]]
  condensation: [[a, d], [a, f], [c, a]]
  steps:
    first_search:
      - [a, [a], 1, null]
      - [b, [b, a], 2, null]
      - [e, [e, b, a], 3, null]
      - [h, [h, e, b, a], 4, null]
      - [d, [d, h, e, b, a], 5, null]
      - [k, [k, d, h, e, b, a], 6, null]
      - [d, [d, h, e, b, a], 7, 7]
      - [h, [h, e, b, a], 8, 8]
      - [e, [e, b, a], 9, 9]
      - [b, [b, a], 10, 10]
      - [f, [f, b, a], 11, null]
      - [g, [g, f, b, a], 12, null]
      - [l, [l, g, f, b, a], 13, null]
      - [g, [g, f, b, a], 14, 14]
      - [f, [f, b, a], 15, 15]
      - [b, [b, a], 16, 16]
      - [a, [a], 17, 17]
      - [null, [], 18, 18]
      - [c, [c], 19, null]
      - [null, [], 20, 20]
    second_search:
      - [[c]]
      - [[a, b]]
      - [[f, l, g]]
      - [[e, d, h, k]]
---
type: graph.strong_components
title: Any vertex names its component
source: constructed
input: {graph: {directed: true, edges: [[a, b], [b, a], [b, c], [c, d], [d, c]]}}
expect: {components: [[a, b], [c, d]], condensation: [[a, c]]}
accept:
  - {condensation: [[b, d]]}
reject:
  - {condensation: [[c, a]]}
  - {condensation: [[a, c], [b, d]]}
