type: logic.syntax
title: "Six subformulas"
source: Rybin, example 3.6
input:
  formula: "X & Y -> X | Z"
expect:
  well_formed: true
  subformulas: [X, Y, Z, "X & Y", "X | Z", "X & Y -> X | Z"]
  free_variables: []
  bound_variables: []
  free_occurrences: {}
  closed: true
  dual: null
reject:
  - {subformulas: [X, Y, Z, "Y & X", "X | Z", "X & Y -> X | Z"]}
---
type: logic.syntax
title: "Fully bracketed formula"
source: Rybin, examples 3.3, 3.4
input:
  formula: "((X) & (Y)) -> (!(Z))"
expect:
  well_formed: true
  subformulas: [X, Y, "X & Y", Z, "!Z", "X & Y -> !Z"]
  free_variables: []
  bound_variables: []
  free_occurrences: {}
  closed: true
  dual: null
---
type: logic.syntax
title: "Dual formula"
source: Rybin, example 3.12
input:
  formula: "X & (Y | Z)"
expect:
  well_formed: true
  subformulas: [X, Y, Z, "Y | Z", "X & (Y | Z)"]
  free_variables: []
  bound_variables: []
  free_occurrences: {}
  closed: true
  dual: "X | Y & Z"
---
type: logic.syntax
title: "Free and bound occurrences"
source: Rybin, example 3.77
input:
  formula: "exists x Q(x, y) -> !(P(g(x, y)) & forall z P(z))"
expect:
  well_formed: true
  subformulas:
    - "Q(x, y)"
    - "exists x Q(x, y)"
    - "P(g(x, y))"
    - "P(z)"
    - "forall z P(z)"
    - "P(g(x, y)) & forall z P(z)"
    - "!(P(g(x, y)) & forall z P(z))"
    - "exists x Q(x, y) -> !(P(g(x, y)) & forall z P(z))"
  free_variables: [y, x]
  bound_variables: [x, z]
  free_occurrences: {y: 2, x: 1}
  closed: false
  dual: null
---
type: logic.syntax
title: "Not a formula"
source: constructed
input:
  formula: "X & -> Y"
expect:
  well_formed: false
  subformulas: null
  free_variables: null
  bound_variables: null
  free_occurrences: null
  closed: null
  dual: null
