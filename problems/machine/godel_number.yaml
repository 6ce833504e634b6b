type: machine.godel_number
method: prime_powers
title: "The number of the zero machine"
source: "Rybin, definition 3.104, table 3.53b"
input:
  turing: {rules: ["q1 1 -> q2 _ R", "q2 _ -> q0 1 C", "q2 1 -> q2 _ R"]}
expect:
  valid: true
  number: 227181888162087155003850
  rules: ["q1 1 -> q2 _ R", "q2 _ -> q0 1 C", "q2 1 -> q2 _ R"]
  steps:
    exponents:
    - [1, 1, 2, 0, 2]
    - [2, 0, 0, 1, 3]
    - [2, 1, 2, 0, 2]
reject:
  - rules: ["q2 _ -> q0 1 C", "q1 1 -> q2 _ R", "q2 1 -> q2 _ R"]
---
type: machine.godel_number
method: prime_powers
title: "From a number to a program"
source: constructed
input:
  number: 5082
expect:
  valid: true
  number: 5082
  rules: ["q1 1 -> q0 1 R"]
  steps:
    exponents:
    - [1, 1, 0, 1, 2]
