type: boolean.contact_circuit
title: "The same circuit, fewest contacts"
source: Rybin, example 3.28
input:
  function: {formula: "X & (Z | !Y) | !X & Z | (X | !Y) & !Z"}
expect:
  vector: "11011111"
  min_contacts: 3
  formula: "X | !Y | Z"
accept:
  - {formula: "Z | X | !Y"}
reject:
  - {formula: "X | !X & Z | !Y & !Z"}
  - {formula: "!(!X & Y) | Z"}
---
type: boolean.contact_circuit
title: "Three contacts fewer"
source: Rybin, example 3.28
input:
  function: {formula: "X & (Z | !Y) | !X & Z | (X | !Y) & !Z"}
  max_contacts: 5
expect:
  vector: "11011111"
  min_contacts: 3
  formula: "X | !X & Z | !Y & !Z"
---
type: boolean.contact_circuit
title: "Three switches for one lamp"
source: Rybin, example 3.29, table 3.13
input:
  function: {vector: "01101001", variables: [X, Y, Z]}
expect:
  vector: "01101001"
  min_contacts: 10
  formula: "X & (Y & Z | !Y & !Z) | !X & (!Y & Z | Y & !Z)"
  steps:
    truth:
      - [0, 0, 0, 0]
      - [0, 0, 1, 1]
      - [0, 1, 0, 1]
      - [0, 1, 1, 0]
      - [1, 0, 0, 1]
      - [1, 0, 1, 0]
      - [1, 1, 0, 0]
      - [1, 1, 1, 1]
---
type: boolean.contact_circuit
title: "A bridge"
source: constructed
input:
  circuit: {source: s, sink: t, contacts: [[s, p, A], [s, q, B], [p, q, C], [p, t, D], [q, t, E]]}
expect:
  vector: "00000000010101110011011101110111"
  min_contacts: null
  formula: "B & C & D | A & C & E | B & E | A & D"
accept:
  - {formula: "D & (A | B & C) | E & (B | A & C)"}
