type: automaton.minimize
method: partition
title: "Two states merge"
source: "Rybin, example 3.203 (figure lost; automaton chosen to fit every printed step)"
input:
  automaton:
    alphabet: [b, a]
    states: [q0, q1, q2, q3, q4, q5]
    start: q0
    accept: [q4]
    transitions: [[q0, a, q1], [q0, b, q2], [q1, a, q1], [q1, b, q3], [q2, a, q1], [q2, b, q2], [q3, a, q1], [q3,
        b, q4], [q4, a, q1], [q4, b, q2], [q5, a, q4]]
expect:
  unreachable: [q5]
  classes: [[q4], [q0, q2], [q1], [q3]]
  state_count: 4
  dfa:
    alphabet: [b, a]
    states: [q0, q1, q3, q4]
    start: q0
    accept: [q4]
    transitions: [[q0, b, q0], [q0, a, q1], [q1, b, q3], [q1, a, q1], [q3, b, q4], [q3, a, q1], [q4, b, q0], [q4,
        a, q1]]
  steps:
    reachable:
    - [[q0]]
    - [[q0, q2]]
    - [[q0, q2, q1]]
    - [[q0, q2, q1, q3]]
    - [[q0, q2, q1, q3, q4]]
    partitions:
    - [[[q4], [q0, q1, q2, q3]]]
    - [[[q4], [q0, q1, q2], [q3]]]
    - [[[q4], [q0, q2], [q1], [q3]]]
---
type: automaton.minimize
method: partition
title: "Three states merge"
source: "Rybin, example 3.204 (figure lost; automaton chosen to fit every printed step)"
input:
  automaton:
    alphabet: [a, b]
    states: [q0, q1, q2, q3, q4, q5, q6, q7]
    start: q0
    accept: [q3, q4, q7]
    transitions: [[q0, a, q0], [q0, b, q1], [q1, a, q2], [q1, b, q1], [q2, a, q0], [q2, b, q3], [q3, a, q4], [q3,
        b, q3], [q4, a, q7], [q4, b, q3], [q5, a, q6], [q5, b, q4], [q6, a, q5], [q6, b, q7], [q7, a, q7], [q7,
        b, q4]]
expect:
  unreachable: [q5, q6]
  classes: [[q3, q4, q7], [q0], [q1], [q2]]
  state_count: 4
  dfa:
    alphabet: [a, b]
    states: [q0, q1, q2, q3]
    start: q0
    accept: [q3]
    transitions: [[q0, a, q0], [q0, b, q1], [q1, a, q2], [q1, b, q1], [q2, a, q0], [q2, b, q3], [q3, a, q3], [q3,
        b, q3]]
  steps:
    reachable:
    - [[q0]]
    - [[q0, q1]]
    - [[q0, q1, q2]]
    - [[q0, q1, q2, q3]]
    - [[q0, q1, q2, q3, q4]]
    - [[q0, q1, q2, q3, q4, q7]]
    partitions:
    - [[[q3, q4, q7], [q0, q1, q2]]]
    - [[[q3, q4, q7], [q0, q1], [q2]]]
    - [[[q3, q4, q7], [q0], [q1], [q2]]]
---
type: automaton.minimize
method: partition
title: "A partial automaton"
source: constructed
input:
  automaton:
    alphabet: [a, b]
    states: [q0, q1, q2, q3]
    start: q0
    accept: [q3]
    transitions: [[q0, a, q1], [q0, b, q2], [q1, a, q3], [q2, a, q3]]
expect:
  unreachable: []
  classes: [[q3], [q0], [q1, q2]]
  state_count: 4
  dfa:
    alphabet: [a, b]
    states: [q0, q1, q3]
    start: q0
    accept: [q3]
    transitions: [[q0, a, q1], [q0, b, q1], [q1, a, q3]]
  steps:
    reachable:
    - [[q0]]
    - [[q0, q1]]
    - [[q0, q1, q2]]
    - [[q0, q1, q2, q3]]
    partitions:
    - [[[q3], [q0, q1, q2, dead]]]
    - [[[q3], [q0, dead], [q1, q2]]]
    - [[[q3], [q0], [dead], [q1, q2]]]
accept:
  - dfa:
      start: 0
      accept: [2]
      transitions: [[0, a, 1], [0, b, 1], [1, a, 2], [1, b, 3], [2, a, 3], [2, b, 3], [3, a, 3], [3, b, 3]]
reject:
  - dfa: {start: q0, accept: [q3], transitions: [[q0, a, q1], [q0, b, q2], [q1, a, q3], [q2, a, q3]]}
  - state_count: 3
---
type: automaton.minimize
method: hopcroft
title: Words of even length, counted modulo 4
input:
  automaton: {start: 0, accept: [0, 2], transitions: [[0, a, 1], [1, a, 2], [2, a, 3], [3, a, 0]]}
expect:
  classes: [[0, 2], [1, 3]]
  state_count: 2
