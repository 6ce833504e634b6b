type: constraint.presburger
method: comon
title: "An equation"
source: "Kryvyi, §11.4, first example"
input:
  formula: "x + 2*y - 3*z = 1"
expect:
  satisfiable: true
  valid: false
  solution: {x: 0, y: 2, z: 1}
  minimal_states: 6
  automaton:
    alphabet: ["000", "001", "010", "011", "100", "101", "110", "111"]
    states: [1, 2, 0, -1, -2]
    start: 1
    accept: [0]
    transitions:
      - [1, "001", 2]
      - [1, "011", 1]
      - [1, "100", 0]
      - [1, "110", -1]
      - [2, "000", 1]
      - [2, "010", 0]
      - [2, "101", 2]
      - [2, "111", 1]
      - [0, "000", 0]
      - [0, "010", -1]
      - [0, "101", 1]
      - [0, "111", 0]
      - [-1, "001", 1]
      - [-1, "011", 0]
      - [-1, "100", -1]
      - [-1, "110", -2]
      - [-2, "000", -1]
      - [-2, "010", -2]
      - [-2, "101", 0]
      - [-2, "111", -1]
  steps:
    transitions:
      - [1, 1, "001", 2]
      - [1, 1, "011", 1]
      - [1, 1, "100", 0]
      - [1, 1, "110", -1]
      - [1, 2, "000", 1]
      - [1, 2, "010", 0]
      - [1, 2, "101", 2]
      - [1, 2, "111", 1]
      - [1, 0, "000", 0]
      - [1, 0, "010", -1]
      - [1, 0, "101", 1]
      - [1, 0, "111", 0]
      - [1, -1, "001", 1]
      - [1, -1, "011", 0]
      - [1, -1, "100", -1]
      - [1, -1, "110", -2]
      - [1, -2, "000", -1]
      - [1, -2, "010", -2]
      - [1, -2, "101", 0]
      - [1, -2, "111", -1]
---
type: constraint.presburger
method: comon
title: "An inequality"
source: "Kryvyi, §11.4, second example"
input:
  formula: "2*x - y <= -1"
expect:
  satisfiable: true
  valid: false
  solution: {x: 0, y: 1}
  minimal_states: 3
  automaton:
    alphabet: ["00", "01", "10", "11"]
    states: [-1, 0, -2]
    start: -1
    accept: [0]
    transitions:
      - [-1, "00", -1]
      - [-1, "01", 0]
      - [-1, "10", -2]
      - [-1, "11", -1]
      - [0, "00", 0]
      - [0, "01", 0]
      - [0, "10", -1]
      - [0, "11", -1]
      - [-2, "00", -1]
      - [-2, "01", -1]
      - [-2, "10", -2]
      - [-2, "11", -2]
  steps:
    transitions:
      - [1, -1, "00", -1]
      - [1, -1, "01", 0]
      - [1, -1, "10", -2]
      - [1, -1, "11", -1]
      - [1, 0, "00", 0]
      - [1, 0, "01", 0]
      - [1, 0, "10", -1]
      - [1, 0, "11", -1]
      - [1, -2, "00", -1]
      - [1, -2, "01", -1]
      - [1, -2, "10", -2]
      - [1, -2, "11", -2]
---
type: constraint.presburger
method: comon
title: "One more variable"
source: "Kryvyi, example 33"
input:
  formula: "x + 2*y + u = 3*z + 1"
  variables: [x, y, z, u]
expect:
  satisfiable: true
  valid: false
  solution: {x: 0, y: 0, z: 0, u: 1}
  minimal_states: 7
  steps:
    transitions:
      - [1, 1, "0001", 0]
      - [1, 1, "0010", 2]
      - [1, 1, "0101", -1]
      - [1, 1, "0110", 1]
      - [1, 1, "1000", 0]
      - [1, 1, "1011", 1]
      - [1, 1, "1100", -1]
      - [1, 1, "1111", 0]
      - [1, 0, "0000", 0]
      - [1, 0, "0011", 1]
      - [1, 0, "0100", -1]
      - [1, 0, "0111", 0]
      - [1, 0, "1001", -1]
      - [1, 0, "1010", 1]
      - [1, 0, "1101", -2]
      - [1, 0, "1110", 0]
      - [1, 2, "0000", 1]
      - [1, 2, "0011", 2]
      - [1, 2, "0100", 0]
      - [1, 2, "0111", 1]
      - [1, 2, "1001", 0]
      - [1, 2, "1010", 2]
      - [1, 2, "1101", -1]
      - [1, 2, "1110", 1]
      - [1, -1, "0001", -1]
      - [1, -1, "0010", 1]
      - [1, -1, "0101", -2]
      - [1, -1, "0110", 0]
      - [1, -1, "1000", -1]
      - [1, -1, "1011", 0]
      - [1, -1, "1100", -2]
      - [1, -1, "1111", -1]
      - [1, -2, "0000", -1]
      - [1, -2, "0011", 0]
      - [1, -2, "0100", -2]
      - [1, -2, "0111", -1]
      - [1, -2, "1001", -2]
      - [1, -2, "1010", 0]
      - [1, -2, "1101", -3]
      - [1, -2, "1110", -1]
      - [1, -3, "0001", -2]
      - [1, -3, "0010", 0]
      - [1, -3, "0101", -3]
      - [1, -3, "0110", -1]
      - [1, -3, "1000", -2]
      - [1, -3, "1011", -1]
      - [1, -3, "1100", -3]
      - [1, -3, "1111", -2]
---
type: constraint.presburger
method: comon
title: Projection
source: "Kryvyi, §13.2, figure 13.1.3"
input:
  formula: "exists z (x + 2*y = 3*z + 1)"
expect:
  satisfiable: true
  valid: false
  solution: {x: 0, y: 2}
  minimal_states: 3
  automaton:
    alphabet: ["00", "01", "10", "11"]
    states: [q0, q1, q2]
    start: q0
    accept: [q2]
    transitions:
      - [q0, "00", q1]
      - [q0, "01", q0]
      - [q0, "10", q2]
      - [q0, "11", q1]
      - [q1, "00", q0]
      - [q1, "01", q2]
      - [q1, "10", q1]
      - [q1, "11", q0]
      - [q2, "00", q2]
      - [q2, "01", q1]
      - [q2, "10", q0]
      - [q2, "11", q2]
---
type: constraint.presburger
method: comon
title: "A sentence that needs the padding step"
source: constructed
input:
  formula: "forall x exists y (y = x + 1)"
expect:
  satisfiable: true
  valid: true
  solution: null
  minimal_states: null
  automaton: null
  steps:
    transitions:
      - [1, 1, "01", 0]
      - [1, 1, "10", 1]
      - [1, 0, "00", 0]
      - [1, 0, "11", 0]
---
type: constraint.presburger
method: comon
title: "Negation needs the sink state"
source: constructed
input:
  formula: "!(x = 2*y)"
expect:
  satisfiable: true
  valid: false
  solution: {x: 0, y: 1}
  minimal_states: 3
  automaton:
    alphabet: ["00", "01", "10", "11"]
    states: [q0, q1, q2]
    start: q0
    accept: [q1, q2]
    transitions:
      - [q0, "00", q0]
      - [q0, "01", q1]
      - [q0, "10", q2]
      - [q0, "11", q2]
      - [q1, "00", q2]
      - [q1, "01", q2]
      - [q1, "10", q0]
      - [q1, "11", q1]
      - [q2, "00", q2]
      - [q2, "01", q2]
      - [q2, "10", q2]
      - [q2, "11", q2]
---
type: constraint.presburger
title: Odd numbers
input:
  formula: "exists y (x = 2*y + 1)"
expect: {satisfiable: true, valid: false, minimal_states: 3}
accept:
  - solution: {x: 41}
    automaton: {start: s, accept: [odd], transitions: [[s, 1, odd], [odd, 0, odd], [odd, 1, odd]]}
reject:
  - {solution: {x: 40}}
  - automaton: {start: s, accept: [odd], transitions: [[s, 1, odd], [odd, 1, odd]]}
