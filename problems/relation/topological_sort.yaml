type: relation.topological_sort
method: minimal_first
title: A hierarchy
source: Rybin, example 2.107, table 2.32 (figure lost; a relation that fits the text)
input:
  relation:
    elements: [A, B, D, F, E, C]
    pairs: [[D, B], [E, B], [F, C], [B, A], [C, A]]
expect:
  exists: true
  order: [D, F, E, B, C, A]
  count: 20
  steps:
    numbering:
      - [D, F, E, B, C, A]
      - [1, 2, 3, 4, 5, 6]
---
type: relation.topological_sort
method: maximal_first
title: The same from the top
source: Rybin, exercise 2.15
input:
  relation:
    elements: [A, B, D, F, E, C]
    pairs: [[D, B], [E, B], [F, C], [B, A], [C, A]]
expect:
  exists: true
  order: [F, C, E, D, B, A]
  count: 20
  steps:
    numbering:
      - [A, B, D, E, C, F]
      - [6, 5, 4, 3, 2, 1]
accept:
  - order: [E, D, B, F, C, A]
reject:
  - order: [D, B, E, F, C, A]
  - order: [D, E, B, F, C]
---
type: relation.topological_sort
title: A cycle
input:
  relation: {elements: [a, b, c, d], pairs: [[a, b], [b, c], [c, d], [d, b]]}
expect: {exists: false, order: null, count: 0}
