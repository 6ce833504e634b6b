type: logic.normal_form
method: transformations
title: "DNF by the laws"
source: Rybin, example 3.19
input:
  function: {formula: "!(X <-> Y) & X"}
  form: dnf
expect:
  exists: true
  formula: "X & !Y"
  steps:
    stages:
      - ["!((!X | Y) & (!Y | X)) & X"]
      - ["(X & !Y | Y & !X) & X"]
      - ["X & !Y & X | Y & !X & X"]
      - ["X & !Y"]
accept:
  - {formula: "!Y & X | X & Y & !X"}
reject:
  - {formula: "!(X <-> Y) & X"}
  - {formula: "!X & Y"}
---
type: logic.normal_form
method: transformations
title: "Perfect DNF by splitting terms"
source: Rybin, example 3.21
input:
  function: {formula: "X & Y | X & !Z"}
  form: perfect_dnf
expect:
  exists: true
  formula: "X & Y & Z | X & Y & !Z | X & !Z & !Y"
  steps:
    stages:
      - ["X & Y | X & !Z"]
      - ["X & Y | X & !Z"]
      - ["X & Y | X & !Z"]
      - ["X & Y | X & !Z"]
      - ["X & Y & Z | X & Y & !Z | X & !Y & !Z"]
---
type: logic.normal_form
method: truth_table
title: "The traveller's question"
source: Rybin, examples 3.8, 3.22, table 3.10
input:
  function: {vector: "1001", variables: [X, Y]}
  form: perfect_dnf
expect:
  exists: true
  formula: "X & Y | !X & !Y"
  steps:
    truth:
      - [0, 0, 1]
      - [0, 1, 0]
      - [1, 0, 0]
      - [1, 1, 1]
---
type: logic.normal_form
method: truth_table
title: "Perfect DNF from the table"
source: Rybin, example 3.23, table 3.11
input:
  function: {formula: "X1 & (X2 -> X3)"}
  form: perfect_dnf
expect:
  exists: true
  formula: "X1 & X2 & X3 | X1 & !X2 & X3 | X1 & !X2 & !X3"
  steps:
    truth:
      - [0, 0, 0, 0]
      - [0, 0, 1, 0]
      - [0, 1, 0, 0]
      - [0, 1, 1, 0]
      - [1, 0, 0, 1]
      - [1, 0, 1, 1]
      - [1, 1, 0, 0]
      - [1, 1, 1, 1]
---
type: logic.normal_form
method: transformations
title: "Perfect CNF by splitting clauses"
source: Rybin, example 3.26
input:
  function: {formula: "!(X | Z) & (X -> Y)"}
  form: perfect_cnf
expect:
  exists: true
  formula: "(!X | Y | Z) & (!X | !Y | Z) & (!X | Y | !Z) & (!X | !Y | !Z) & (X | Y | !Z) & (X | !Y | !Z)"
  steps:
    stages:
      - ["!(X | Z) & (!X | Y)"]
      - ["!X & !Z & (!X | Y)"]
      - ["!X & !Z & (!X | Y)"]
      - ["!X & !Z & (!X | Y)"]
      - ["(!X | Y | Z) & (!X | Y | !Z) & (!X | !Y | Z) & (!X | !Y | !Z) & (X | Y | !Z) & (X | !Y | !Z)"]
---
type: logic.normal_form
method: truth_table
title: "Perfect CNF of the printed table"
source: Rybin, example 3.27, table 3.12
input:
  function: {vector: "10101100", variables: [X1, X2, X3]}
  form: perfect_cnf
expect:
  exists: true
  formula: "(X1 | X2 | !X3) & (X1 | !X2 | !X3) & (!X1 | !X2 | X3) & (!X1 | !X2 | !X3)"
  steps:
    truth:
      - [0, 0, 0, 1]
      - [0, 0, 1, 0]
      - [0, 1, 0, 1]
      - [0, 1, 1, 0]
      - [1, 0, 0, 1]
      - [1, 0, 1, 1]
      - [1, 1, 0, 0]
      - [1, 1, 1, 0]
---
type: logic.normal_form
method: truth_table
title: "Perfect CNF of the printed formula"
source: Rybin, example 3.27 (corrected)
input:
  function: {formula: "(!X1 -> X3) -> (!X2 -> !X1)"}
  form: perfect_cnf
expect:
  exists: true
  formula: "(!X1 | X2 | X3) & (!X1 | X2 | !X3)"
  steps:
    truth:
      - [0, 0, 0, 1]
      - [0, 0, 1, 1]
      - [0, 1, 0, 1]
      - [0, 1, 1, 1]
      - [1, 0, 0, 0]
      - [1, 0, 1, 0]
      - [1, 1, 0, 1]
      - [1, 1, 1, 1]
---
type: logic.normal_form
method: transformations
title: "Negations moved to the variables"
source: Rybin, example 3.13
input:
  function: {formula: "!(X & (Y | Z))"}
  form: nnf
expect:
  exists: true
  formula: "!X | !Y & !Z"
  steps:
    stages:
      - ["!(X & (Y | Z))"]
      - ["!X | !Y & !Z"]
