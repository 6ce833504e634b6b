type: logic.interpretation
title: "Some number is smaller"
source: Rybin, example 3.76 (on 1..4)
input:
  structure: {domain: [1, 2, 3, 4], predicates: {G: [[1, 2], [1, 3], [1, 4], [2, 3], [2, 4], [3, 4]]}}
  formula: "exists x G(x, y)"
expect:
  holds: false
  truth_set: [[2], [3], [4]]
  steps:
    values:
      - [1, 0]
      - [2, 1]
      - [3, 1]
      - [4, 1]
reject:
  - {truth_set: [1, 2, 3]}
---
type: logic.interpretation
title: "Intersection defined by inclusion"
source: Rybin, example 3.79 (subsets of a two-element set)
input:
  structure:
    domain: [e, a, b, ab]
    predicates: {Q: [[e, e], [e, a], [e, b], [e, ab], [a, a], [a, ab], [b, b], [b, ab], [ab, ab]]}
  formula: "Q(x, y) & Q(x, z) & forall u (Q(u, y) & Q(u, z) -> Q(u, x))"
expect:
  holds: false
  truth_set:
    - [e, e, e]
    - [e, e, a]
    - [e, e, b]
    - [e, e, ab]
    - [e, a, e]
    - [e, a, b]
    - [e, b, e]
    - [e, b, a]
    - [e, ab, e]
    - [a, a, a]
    - [a, a, ab]
    - [a, ab, a]
    - [b, b, b]
    - [b, b, ab]
    - [b, ab, b]
    - [ab, ab, ab]
---
type: logic.interpretation
title: "The universal quantifier does not distribute over a disjunction"
source: Rybin, corollary 3.8 (on 1..2)
input:
  structure: {domain: [1, 2], predicates: {F: [[2]], G: [[1]]}}
  formula: "forall x (F(x) | G(x)) <-> forall x F(x) | forall x G(x)"
expect:
  holds: false
  truth_set: null
  steps:
    values:
      - [0]
