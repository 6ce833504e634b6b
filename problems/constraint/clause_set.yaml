type: constraint.clause_set
method: tss
title: "A satisfiable set"
source: "Kryvyi, example 39a"
input:
  clauses: ["p | !q | r", "!p | q | r", "p | q | !r | !u", "!q | !r | u", "p | r | u", "!p | q | !u"]
expect:
  satisfiable: true
  minimal_unsatisfiable: []
  steps:
    matrix:
      - [1, -1, 1, 0, 1, -1]
      - [-1, 1, 1, -1, 0, 1]
      - [1, 1, -1, -1, 1, 0]
      - [0, 0, -1, 1, 1, -1]
    tss:
      - [1, [0, 0, 0, 1, 0, 0], [-1, -1, 1], null]
      - [1, [1, 1, 0, 0, 0, 0], [0, 2, 0], tautology]
      - [1, [0, 1, 1, 0, 0, 0], [2, 0, -1], tautology]
      - [1, [0, 1, 0, 0, 1, 0], [1, 2, 1], null]
      - [1, [1, 0, 0, 0, 0, 1], [0, 1, -1], tautology]
      - [1, [0, 0, 1, 0, 0, 1], [2, -1, -2], null]
      - [1, [0, 0, 0, 0, 1, 1], [1, 1, 0], tautology]
      - [2, [0, 1, 0, 1, 1, 0], [1, 2], tautology]
      - [2, [0, 0, 1, 2, 0, 1], [-3, 0], tautology]
---
type: constraint.clause_set
method: tss
title: "A contradictory set"
source: "Kryvyi, example 39b"
input:
  clauses: [p, "!p | q | r", "!q | c", "!r | c", "!c"]
expect:
  satisfiable: false
  minimal_unsatisfiable: [[1, 2, 3, 4, 5]]
  steps:
    matrix:
      - [1, -1, 0, 0, 0]
      - [0, 1, -1, 0, 0]
      - [0, 1, 0, -1, 0]
      - [0, 0, 1, 1, -1]
    tss:
      - [1, [0, 0, 1, 0, 0], [-1, 0, 1], null]
      - [1, [0, 0, 0, 1, 0], [0, -1, 1], null]
      - [1, [0, 0, 0, 0, 1], [0, 0, -1], null]
      - [1, [1, 1, 0, 0, 0], [1, 1, 0], null]
      - [2, [0, 0, 0, 1, 0], [-1, 1], null]
      - [2, [0, 0, 0, 0, 1], [0, -1], null]
      - [2, [1, 1, 1, 0, 0], [1, 1], null]
      - [3, [0, 0, 0, 0, 1], [-1], null]
      - [3, [1, 1, 1, 1, 0], [2], null]
      - [4, [1, 1, 1, 1, 2], null, null]
---
type: constraint.clause_set
method: tss
title: "Two minimal contradictory subsets"
source: "Kryvyi, example 40"
input:
  clauses: ["!A | P", "!P | B | D", "!D | S", "!D | M", "!D | H", "!H | !N | R", "!H | R | I", A, "!B", "!R", "!P | B", "!I | N"]
expect:
  satisfiable: false
  minimal_unsatisfiable: [[1, 2, 5, 6, 7, 8, 9, 10, 12], [1, 8, 9, 11]]
---
type: constraint.clause_set
method: tss
title: "Satisfiable, though the printed tautology test refutes it"
source: constructed
input:
  clauses: ["!p | q", r, "!q | !r", "p | q | r"]
expect:
  satisfiable: true
  minimal_unsatisfiable: []
  steps:
    matrix:
      - [-1, 0, 0, 1]
      - [1, 0, -1, 1]
      - [0, 1, -1, 1]
    tss:
      - [1, [0, 1, 0, 0], [0, 1], null]
      - [1, [0, 0, 1, 0], [-1, -1], null]
      - [1, [1, 0, 0, 1], [2, 1], null]
      - [2, [0, 1, 0, 0], [1], null]
      - [2, [1, 0, 2, 1], [-1], tautology]
---
type: constraint.clause_set
method: cp_sat
title: Two contradictions that share a clause
input:
  clauses: [p, "!p", "!p | q", "!q"]
expect:
  satisfiable: false
  minimal_unsatisfiable: [[1, 2], [1, 3, 4]]
reject:
  - {minimal_unsatisfiable: [[1, 2], [1, 2, 3, 4]]}
