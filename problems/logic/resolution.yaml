type: logic.resolution
method: deletion
title: "Theft at the warehouse"
source: Rybin, example 3.39
input:
  premises: ["X | Y | Z", "X -> Y | Z", "!Z"]
  conclusion: Y
expect:
  refuted: true
  proof:
    - {clause: "X | Y | Z"}
    - {clause: "!X | Y | Z"}
    - {clause: "Y | Z", from: [2, 1]}
    - {clause: "!Z"}
    - {clause: Y, from: [3, 4]}
    - {clause: "!Y"}
    - {clause: "0", from: [5, 6]}
  model: null
  steps:
    clauses:
      - ["X | Y | Z"]
      - ["!X | Y | Z"]
      - ["!Z"]
      - ["!Y"]
reject:
  - {proof: "X | Y | Z; !X | Y | Z; 0 [1, 2]"}
  - {proof: "Y; !Y; 0 [1, 2]"}
accept:
  - {proof: "!Y; !Z; X | Y | Z; X | Z [1, 3]; X [2, 4]; !X | Y | Z; Y | Z [5, 6]; Z [1, 7]; 0 [2, 8]"}
---
type: logic.resolution
method: deletion
title: "Three students at an exam"
source: Rybin, example 3.40 (conclusion corrected)
input:
  premises: ["!X -> !Y", "Z & (X | Y)"]
  conclusion: "!(!X & Y)"
expect:
  refuted: true
  proof:
    - {clause: "X | !Y"}
    - {clause: "!X"}
    - {clause: "!Y", from: [1, 2]}
    - {clause: Y}
    - {clause: "0", from: [4, 3]}
  model: null
  steps:
    clauses:
      - ["X | !Y"]
      - [Z]
      - ["X | Y"]
      - ["!X"]
      - [Y]
---
type: logic.resolution
method: level_saturation
title: "Level saturation"
source: Rybin, example 3.41 (one omitted resolvent restored)
input:
  clauses: ["X | Y", "!X | !Y", "X | Z", "!X | Z", "!Z"]
expect:
  refuted: true
  proof:
    - {clause: "X | Z"}
    - {clause: "!X | Z"}
    - {clause: "!Z"}
    - {clause: Z, from: [2, 1]}
    - {clause: "0", from: [4, 3]}
  model: null
  steps:
    clauses:
      - ["X | Y"]
      - ["!X | !Y"]
      - ["X | Z"]
      - ["!X | Z"]
      - ["!Z"]
    levels:
      - [1, 2, 1, "Y | !Y"]
      - [1, 2, 1, "X | !X"]
      - [1, 3, 2, "!Y | Z"]
      - [1, 4, 1, "Y | Z"]
      - [1, 4, 3, Z]
      - [1, 5, 3, X]
      - [1, 5, 4, "!X"]
      - [2, 6, 1, "X | Y"]
      - [2, 6, 2, "!X | !Y"]
      - [2, 7, 1, "X | Y"]
      - [2, 7, 2, "!X | !Y"]
      - [2, 7, 3, "X | Z"]
      - [2, 7, 4, "!X | Z"]
      - [2, 8, 1, "X | Z"]
      - [2, 8, 5, "!Y"]
      - [2, 8, 6, "!Y | Z"]
      - [2, 9, 2, "!X | Z"]
      - [2, 9, 5, Y]
      - [2, 9, 6, "Y | Z"]
      - [2, 9, 8, Z]
      - [2, 10, 5, "0"]
---
type: logic.resolution
method: deletion
title: "Deletion strategy"
source: Rybin, example 3.42
input:
  clauses: ["X | Y", "!X | !Y", "X | Z", "!X | Z", "!Z"]
expect:
  refuted: true
  proof:
    - {clause: "X | Z"}
    - {clause: "!X | Z"}
    - {clause: "!Z"}
    - {clause: Z, from: [2, 1]}
    - {clause: "0", from: [4, 3]}
  model: null
  steps:
    clauses:
      - ["X | Y"]
      - ["!X | !Y"]
      - ["X | Z"]
      - ["!X | Z"]
      - ["!Z"]
    levels:
      - [1, 3, 2, "!Y | Z"]
      - [1, 4, 1, "Y | Z"]
      - [1, 4, 3, Z]
      - [1, 5, 3, X]
      - [1, 5, 4, "!X"]
      - [2, 6, 5, "!Y"]
      - [2, 7, 5, Y]
      - [2, 8, 5, "0"]
---
type: logic.resolution
method: deletion
title: "Deletion strategy on six clauses"
source: Rybin, example 3.43 (recomputed)
input:
  clauses: ["!A | C", "!B | C", "!A | B | C", "!C | D", "A | D", "!D"]
expect:
  refuted: true
  proof:
    - {clause: "!A | C"}
    - {clause: "!C | D"}
    - {clause: "A | D"}
    - {clause: "!D"}
    - {clause: "!A | D", from: [2, 1]}
    - {clause: D, from: [5, 3]}
    - {clause: "0", from: [6, 4]}
  model: null
  steps:
    clauses:
      - ["!A | C"]
      - ["!B | C"]
      - ["!A | B | C"]
      - ["!C | D"]
      - ["A | D"]
      - ["!D"]
    levels:
      - [1, 4, 1, "!A | D"]
      - [1, 4, 2, "!B | D"]
      - [1, 4, 3, "!A | B | D"]
      - [1, 5, 1, "C | D"]
      - [1, 5, 3, "B | C | D"]
      - [1, 6, 4, "!C"]
      - [1, 6, 5, A]
      - [2, 7, 5, D]
      - [2, 7, 6, "!A"]
      - [2, 8, 6, "!B"]
      - [2, 9, 5, "B | D"]
      - [2, 9, 6, "!A | B"]
      - [2, 10, 6, C]
      - [2, 11, 6, "B | C"]
      - [3, 14, 6, "0"]
---
type: logic.resolution
method: linear
title: "Choosing a crew"
source: Rybin, example 3.44
input:
  clauses: ["B | J | S", "!B | J | S", "!J | S", "J | !S", "!S | B", "!S"]
expect:
  refuted: true
  proof:
    - {clause: "B | J | S"}
    - {clause: "!B | J | S"}
    - {clause: "!J | S"}
    - {clause: "!S"}
    - {clause: "B | J", from: [4, 1]}
    - {clause: "J | S", from: [5, 2]}
    - {clause: S, from: [6, 3]}
    - {clause: "0", from: [7, 4]}
  model: null
  steps:
    clauses:
      - ["B | J | S"]
      - ["!B | J | S"]
      - ["!J | S"]
      - ["J | !S"]
      - ["B | !S"]
      - ["!S"]
    chain:
      - [6, 1, "B | J"]
      - [7, 2, "J | S"]
      - [8, 3, S]
      - [9, 6, "0"]
---
type: logic.resolution
method: level_saturation
title: "A satisfiable set"
source: Rybin, example 3.38
input:
  clauses: ["!X | Y", "Z | X | !Y", Y]
expect:
  refuted: false
  proof: null
  model: {X: 0, Y: 1, Z: 1}
accept:
  - {model: {X: 1, Y: 1, Z: 0}}
reject:
  - {model: {X: 0, Y: 1, Z: 0}}
---
type: logic.resolution
method: cp_sat
title: "Three pigeons in two holes"
input:
  clauses: ["A1 | A2", "B1 | B2", "C1 | C2", "!A1 | !B1", "!A1 | !C1", "!B1 | !C1", "!A2 | !B2", "!A2 | !C2", "!B2 | !C2"]
expect:
  refuted: true
  model: null
