type: fuzzy.relation_properties
title: "A relation on four elements"
source: Rybin, example 3.127, table 3.50
input:
  relation:
    elements: [a, b, c, d]
    matrix: [[0.1, 0.9, 0.7, 0.8], [0.3, 0.5, 0, 0.2], [0, 0.3, 0.4, 0.1], [0, 0, 0.9, 0.2]]
expect:
  properties: [weakly_complete]
  steps:
    matrix:
      - [0.1, 0.9, 0.7, 0.8]
      - [0.3, 0.5, 0, 0.2]
      - [0, 0.3, 0.4, 0.1]
      - [0, 0, 0.9, 0.2]
    max_min:
      - [0.3, 0.5, 0.8, 0.2]
      - [0.3, 0.5, 0.3, 0.3]
      - [0.3, 0.3, 0.4, 0.2]
      - [0, 0.3, 0.4, 0.2]
    min_max:
      - [0.1, 0.7, 0.7, 0.7]
      - [0, 0.2, 0.4, 0.1]
      - [0.1, 0.1, 0.3, 0.2]
      - [0.1, 0.2, 0, 0.2]
reject:
  - {properties: []}
  - {properties: [weakly_complete, transitive]}
---
type: fuzzy.relation_properties
title: "Approximately equal"
source: Rybin, example 3.129, table 3.51
input:
  relation:
    elements: [1, 2, 3]
    pairs:
      - [1, 1, 1]
      - [1, 2, 0.8]
      - [1, 3, 0.3]
      - [2, 1, 0.8]
      - [2, 2, 1]
      - [2, 3, 0.8]
      - [3, 1, 0.3]
      - [3, 2, 0.8]
      - [3, 3, 1]
expect:
  properties: [reflexive, weakly_reflexive, strongly_reflexive, symmetric, weakly_complete]
  steps:
    matrix:
      - [1, 0.8, 0.3]
      - [0.8, 1, 0.8]
      - [0.3, 0.8, 1]
    max_min:
      - [1, 0.8, 0.8]
      - [0.8, 1, 0.8]
      - [0.8, 0.8, 1]
    min_max:
      - [0.3, 0.8, 0.8]
      - [0.8, 0.8, 0.8]
      - [0.8, 0.8, 0.3]
---
type: fuzzy.relation_properties
title: "Much greater than"
source: Rybin, example 3.126 (on 1..4)
input:
  relation:
    elements: [1, 2, 3, 4]
    pairs: [[2, 1, 0.5], [3, 1, 0.8], [3, 2, 0.5], [4, 1, 0.9], [4, 2, 0.8], [4, 3, 0.5]]
expect:
  properties: [antireflexive, weakly_antireflexive, asymmetric, antisymmetric, weakly_complete, transitive]
  steps:
    matrix:
      - [0, 0, 0, 0]
      - [0.5, 0, 0, 0]
      - [0.8, 0.5, 0, 0]
      - [0.9, 0.8, 0.5, 0]
    max_min:
      - [0, 0, 0, 0]
      - [0, 0, 0, 0]
      - [0.5, 0, 0, 0]
      - [0.5, 0.5, 0, 0]
    min_max:
      - [0, 0, 0, 0]
      - [0.5, 0, 0, 0]
      - [0.5, 0.5, 0, 0]
      - [0.8, 0.5, 0.5, 0]
