type: boolean.bdd
title: "The three reduction rules"
source: Rybin, figures 3.15-3.17
input:
  function: {vector: "00010101"}
expect:
  size: 5
  level_sizes: [1, 1, 1]
  diagram: {root: n1, nodes: {n1: [x1, n2, n3], n2: [x2, 0, n3], n3: [x3, 0, 1]}}
  steps:
    reduction:
      - [1, 2, 4, 8]
      - [1, 2, 4, 2]
      - [1, 2, 2, 2]
      - [1, 1, 1, 2]
accept:
  - {diagram: {root: a, nodes: {c: [x3, 0, 1], b: [x2, 0, c], a: [x1, b, c]}}}
reject:
  - {size: 3}
  - {diagram: {root: a, nodes: {a: [x1, b, c], b: [x2, 0, d], c: [x3, 0, 1], d: [x3, 0, 1]}}}
---
type: boolean.bdd
title: "Two tests drop out"
source: Rybin, example 3.72
input:
  function: {vector: "01110100"}
expect:
  size: 6
  level_sizes: [1, 2, 1]
  diagram: {root: n1, nodes: {n1: [x1, n2, n4], n2: [x2, n3, 1], n3: [x3, 0, 1], n4: [x2, n3, 0]}}
  steps:
    reduction:
      - [1, 2, 4, 8]
      - [1, 2, 4, 2]
      - [1, 2, 3, 2]
      - [1, 2, 1, 2]
---
type: boolean.bdd
title: "Three nodes merge"
source: Rybin, example 3.73
input:
  function: {vector: "10011010"}
expect:
  size: 6
  level_sizes: [1, 1, 2]
  diagram: {root: n1, nodes: {n1: [x1, n2, n3], n2: [x2, n3, n4], n3: [x3, 1, 0], n4: [x3, 0, 1]}}
  steps:
    reduction:
      - [1, 2, 4, 8]
      - [1, 2, 4, 2]
      - [1, 2, 2, 2]
      - [1, 1, 2, 2]
---
type: boolean.bdd
method: apply
title: "A bad order of variables"
input:
  function: {formula: "a1 & b1 | a2 & b2 | a3 & b3"}
  order: [a1, a2, a3, b1, b2, b3]
expect:
  size: 16
  level_sizes: [1, 2, 4, 4, 2, 1]
