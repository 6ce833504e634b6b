type: automaton.remove_epsilon
method: closure
title: "A union of two automata, in the manner of examples 3.205 and 3.206"
source: constructed
input:
  automaton:
    alphabet: [a, b]
    states: [s, p0, p1, r0, r1]
    start: s
    accept: [p1, r0]
    transitions: [[s, eps, p0], [s, eps, r0], [p0, a, p1], [p1, a, p1], [r0, b, r1], [r1, b, r0]]
expect:
  closures: {s: [s, p0, r0], p0: [p0], p1: [p1], r0: [r0], r1: [r1]}
  nfa:
    alphabet: [a, b]
    states: [s, p0, p1, r0, r1]
    start: s
    accept: [s, p1, r0]
    transitions: [[s, a, p1], [s, b, r1], [p0, a, p1], [p1, a, p1], [r0, b, r1], [r1, b, r0]]
  steps:
    closures:
    - [[s, p0, r0], [p1], [r1], true]
    - [[p0], [p1], [], false]
    - [[p1], [p1], [], true]
    - [[r0], [], [r1], true]
    - [[r1], [], [r0], false]
accept:
  - nfa: {start: [p0, r0], accept: [p1, r0], transitions: [[p0, a, p1], [p1, a, p1], [r0, b, r1], [r1, b, r0]]}
reject:
  - nfa: {start: s, accept: [p1, r0], transitions: [[s, a, p1], [s, b, r1], [p1, a, p1], [r0, b, r1], [r1, b, r0]]}
