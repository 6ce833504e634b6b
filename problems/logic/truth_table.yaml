type: logic.truth_table
title: "The five connectives"
source: Rybin, table 3.1
input:
  formulas: ["X & Y", "X | Y", "!X", "X -> Y", "X <-> Y"]
expect:
  vectors: ["0001", "0111", "1100", "1101", "1001"]
  kinds: [contingent, contingent, contingent, contingent, contingent]
  satisfiable: false
  models: []
  steps:
    truth:
      - [0, 0, 0, 0, 1, 1, 1]
      - [0, 1, 0, 1, 1, 1, 0]
      - [1, 0, 0, 1, 0, 0, 0]
      - [1, 1, 1, 1, 0, 1, 1]
reject:
  - {vectors: ["0001", "0111", "1100", "1011", "1001"]}
---
type: logic.truth_table
title: "Keisler's three witnesses"
source: Rybin, example 3.7, table 3.3
input:
  formulas: ["J & !S", "B -> S", "!S & (B | J)"]
expect:
  vectors: ["00100010", "11110101", "00101010"]
  kinds: [contingent, contingent, contingent]
  satisfiable: true
  models: ["010"]
  steps:
    truth:
      - [0, 0, 0, 0, 1, 0]
      - [0, 0, 1, 0, 1, 0]
      - [0, 1, 0, 1, 1, 1]
      - [0, 1, 1, 0, 1, 0]
      - [1, 0, 0, 0, 0, 1]
      - [1, 0, 1, 0, 1, 0]
      - [1, 1, 0, 1, 0, 1]
      - [1, 1, 1, 0, 1, 0]
---
type: logic.truth_table
title: "The innocent tell the truth"
source: Rybin, example 3.7, formulas (3.4)
input:
  formulas: ["!B -> J & !S", "!J -> (B -> S)", "!S -> !S & (B | J)"]
expect:
  vectors: ["00101111", "11110111", "01111111"]
  kinds: [contingent, contingent, contingent]
  satisfiable: true
  models: ["010", "101", "110", "111"]
  steps:
    truth:
      - [0, 0, 0, 0, 1, 0]
      - [0, 0, 1, 0, 1, 1]
      - [0, 1, 0, 1, 1, 1]
      - [0, 1, 1, 0, 1, 1]
      - [1, 0, 0, 1, 0, 1]
      - [1, 0, 1, 1, 1, 1]
      - [1, 1, 0, 1, 1, 1]
      - [1, 1, 1, 1, 1, 1]
---
type: logic.truth_table
title: "A tautology"
source: Rybin, example 3.10, table 3.6
input:
  formulas: ["X & Y -> X"]
expect:
  vectors: ["1111"]
  kinds: [tautology]
  satisfiable: true
  models: ["00", "01", "10", "11"]
  steps:
    truth:
      - [0, 0, 1]
      - [0, 1, 1]
      - [1, 0, 1]
      - [1, 1, 1]
---
type: logic.truth_table
title: "A contradiction"
source: Rybin, example 3.16, table 3.9
input:
  formulas: ["(X <-> (X <-> Y)) & !Y"]
expect:
  vectors: ["0000"]
  kinds: [contradiction]
  satisfiable: false
  models: []
  steps:
    truth:
      - [0, 0, 0]
      - [0, 1, 0]
      - [1, 0, 0]
      - [1, 1, 0]
---
type: logic.truth_table
title: "Functions of two variables"
source: Rybin, table 3.25b
input:
  formulas: ["x & y", "x | y", "x -> y", "x <-> y", "x ^ y", "x nand y", "x nor y"]
expect:
  vectors: ["0001", "0111", "1101", "1001", "0110", "1110", "1000"]
  kinds: [contingent, contingent, contingent, contingent, contingent, contingent, contingent]
  satisfiable: false
  models: []
  steps:
    truth:
      - [0, 0, 0, 0, 1, 1, 0, 1, 1]
      - [0, 1, 0, 1, 1, 0, 1, 1, 0]
      - [1, 0, 0, 1, 0, 0, 1, 1, 0]
      - [1, 1, 1, 1, 1, 1, 0, 0, 0]
---
type: logic.truth_table
method: cp_sat
title: "Models by search"
input:
  formulas: ["X ^ Y ^ Z", "X -> Y"]
expect:
  kinds: [contingent, contingent]
  satisfiable: true
  models: ["001", "010", "111"]
