type: relation.hasse_diagram
method: definition
title: Subsets of a four-element set
source: Rybin, examples 2.109, 2.115
input:
  relation:
    elements: [eps, a, b, c, d, ab, ac, ad, bc, bd, cd, abc, abd, acd, bcd, abcd]
    rule: subset
expect:
  is_order: true
  covers: [[eps, a], [eps, b], [eps, c], [eps, d], [a, ab], [a, ac], [a, ad], [b, ab], [b, bc], [b, bd], [c, ac], [c, bc], [c, cd], [d, ad], [d, bd], [d, cd], [ab, abc], [ab, abd], [ac, abc], [ac, acd], [ad, abd], [ad, acd], [bc, abc], [bc, bcd], [bd, abd], [bd, bcd], [cd, acd], [cd, bcd], [abc, abcd], [abd, abcd], [acd, abcd], [bcd, abcd]]
  minimal: [eps]
  maximal: [abcd]
  steps:
    levels:
      - [[eps]]
      - [[a, b, c, d]]
      - [[ab, ac, ad, bc, bd, cd]]
      - [[abc, abd, acd, bcd]]
      - [[abcd]]
---
type: relation.hasse_diagram
method: definition
title: Pareto-optimal vectors
source: constructed
input:
  relation:
    elements: [[1, 2], [2, 1], [2, 2], [3, 1], [1, 1]]
    rule: pareto
expect:
  is_order: true
  covers: [[[1, 2], [2, 2]], [[2, 1], [2, 2]], [[2, 1], [3, 1]], [[1, 1], [1, 2]], [[1, 1], [2, 1]]]
  minimal: [[1, 1]]
  maximal: [[2, 2], [3, 1]]
  steps:
    levels:
      - [[[1, 1]]]
      - [[[1, 2], [2, 1]]]
      - [[[2, 2], [3, 1]]]
accept:
  - maximal: "{(3, 1), (2, 2)}"
reject:
  - maximal: [[3, 1]]
