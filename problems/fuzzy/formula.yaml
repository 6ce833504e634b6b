type: fuzzy.formula
title: "Degree of truth"
source: Rybin, example 3.130
input:
  formula: "(F | G) <-> (F -> F & G)"
  values: {F: 0.75, G: 0.2}
expect:
  truth: [0.25]
  equivalence_degree: null
  verdict: null
  steps:
    values:
      - [0.75, 0.2, 0.75, 0.2, 0.25, 0.25]
reject:
  - {truth: [0.75]}
  - {truth: [0.251]}
---
type: fuzzy.formula
title: "Degree of equivalence"
source: Rybin, example 3.131
input:
  formula: "X -> Y"
  other: "!(X & Y)"
  values: {X: [0.1, 0.2], Y: [0.1, 0.2]}
expect:
  truth: [0.9, 0.9, 0.8, 0.8]
  equivalence_degree: 0.8
  verdict: equivalent
  steps:
    values:
      - [0.1, 0.1, 0.9, 0.9, 0.9]
      - [0.1, 0.2, 0.9, 0.9, 0.9]
      - [0.2, 0.1, 0.8, 0.9, 0.8]
      - [0.2, 0.2, 0.8, 0.8, 0.8]
---
type: fuzzy.formula
title: "Other connectives"
source: constructed
input:
  formula: "!X | Y -> X & Y"
  values: {X: 0.6, Y: 0.7}
  negation: sugeno
  parameter: 1
  conjunction: lukasiewicz
  disjunction: algebraic
  implication: lukasiewicz
expect:
  truth: [0.525]
  equivalence_degree: null
  verdict: null
  steps:
    values:
      - [0.6, 0.7, 0.25, 0.775, 0.3, 0.525]
