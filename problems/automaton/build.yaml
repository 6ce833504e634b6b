type: automaton.build
method: construct
title: "Ends in 0"
source: "Rybin, example 3.187"
input:
  language: {regex: "(0|1)*0"}
  form: dfa
expect:
  automaton:
    alphabet: ["0", "1"]
    states: [d0, d2]
    start: d0
    accept: [d2]
    transitions: [[d0, "0", d2], [d0, "1", d0], [d2, "0", d2], [d2, "1", d0]]
  state_count: 2
accept:
  - automaton: {start: other, accept: [zero], transitions: [[other, 0, zero], [other, 1, other], [zero, 0, zero], [zero, 1, other]]}
reject:
  - automaton: {start: p, accept: [q], transitions: [[p, 0, p], [p, 1, p], [p, 0, q]]}
  - automaton: {start: p, accept: [q], transitions: [[p, 0, q], [p, 1, p], [q, 0, q]]}
---
type: automaton.build
method: construct
title: "An odd number of ones"
source: "Rybin, example 3.188"
input:
  language: {regex: "0*1(0|10*1)*"}
  form: minimal
expect:
  automaton:
    alphabet: ["0", "1"]
    states: [even, odd]
    start: even
    accept: [odd]
    transitions: [[even, "0", even], [even, "1", odd], [odd, "0", odd], [odd, "1", even]]
  state_count: 2
---
type: automaton.build
method: construct
title: "Letters come in pairs; the dead state is left out"
source: "Rybin, example 3.189, remark 3.58"
input:
  language: {regex: "(aa|bb)*"}
  form: dfa
expect:
  automaton:
    alphabet: [a, b]
    states: [d0, d1, d2]
    start: d0
    accept: [d0]
    transitions: [[d0, a, d1], [d0, b, d2], [d1, a, d0], [d2, b, d0]]
  state_count: 4
---
type: automaton.build
method: construct
title: "Starts with aa, an odd number of b"
source: "Rybin, example 3.190"
input:
  language: {regex: "aaa*b(a|ba*b)*"}
  form: dfa
expect:
  automaton:
    alphabet: [a, b]
    states: [d0, d1, d2, d4]
    start: d0
    accept: [d4]
    transitions: [[d0, a, d1], [d1, a, d2], [d2, a, d2], [d2, b, d4], [d4, a, d4], [d4, b, d2]]
  state_count: 5
---
type: automaton.build
method: construct
title: "Contains 00"
source: "Rybin, example 3.191"
input:
  language: {regex: "(0|1)*00(0|1)*"}
  form: dfa
expect:
  automaton:
    alphabet: ["0", "1"]
    states: [q0, q1, q2]
    start: q0
    accept: [q2]
    transitions: [[q0, "0", q1], [q0, "1", q0], [q1, "0", q2], [q1, "1", q0], [q2, "0", q2], [q2, "1", q2]]
  state_count: 3
---
type: automaton.build
method: construct
title: "Real constants (p, m for the signs, d for a digit)"
source: "Rybin, example 3.192"
input:
  language: {regex: "(p|m|eps)(d^+.d*|.d^+)"}
  form: dfa
expect:
  automaton:
    alphabet: [p, m, d, "."]
    states: [d0, d1, d3, d4, d6]
    start: d0
    accept: [d6]
    transitions: [[d0, p, d1], [d0, m, d1], [d0, d, d3], [d0, ".", d4], [d1, d, d3], [d1, ".", d4], [d3, d, d3],
      [d3, ".", d6], [d4, d, d6], [d6, d, d6]]
  state_count: 6
---
type: automaton.build
method: construct
title: "From a right-linear grammar"
source: "Rybin, example 3.199, with the lost rule B -> c"
input:
  language: {grammar: {start: S, rules: ["S -> a S | b B", "B -> b B | c | c A", "A -> a A | b S"]}}
  form: nfa
expect:
  automaton:
    alphabet: [a, b, c]
    states: [S, B, A, T]
    start: S
    accept: [T]
    transitions: [[S, a, S], [S, b, B], [B, b, B], [B, c, A], [B, c, T], [A, a, A], [A, b, S]]
  state_count: 5
  steps:
    transitions:
    - [S, a, S]
    - [S, b, B]
    - [B, b, B]
    - [B, c, T]
    - [B, c, A]
    - [A, a, A]
    - [A, b, S]
---
type: automaton.build
method: construct
title: "a^n b c^m"
source: "Rybin, example 3.200"
input:
  language: {grammar: {start: S, rules: ["S -> a A", "A -> a A | b C", "C -> c C | c"]}}
  form: nfa
expect:
  automaton:
    alphabet: [a, b, c]
    states: [S, A, C, T]
    start: S
    accept: [T]
    transitions: [[S, a, A], [A, a, A], [A, b, C], [C, c, C], [C, c, T]]
  state_count: 5
  steps:
    transitions:
    - [S, a, A]
    - [A, a, A]
    - [A, b, C]
    - [C, c, C]
    - [C, c, T]
---
type: automaton.build
method: construct
title: "(ab)^n"
source: "Rybin, example 3.201"
input:
  language: {grammar: {start: S, rules: ["S -> a A", "A -> b S | b"]}}
  form: nfa
expect:
  automaton:
    alphabet: [a, b]
    states: [S, A, T]
    start: S
    accept: [T]
    transitions: [[S, a, A], [A, b, S], [A, b, T]]
  state_count: 4
  steps:
    transitions:
    - [S, a, A]
    - [A, b, S]
    - [A, b, T]
---
type: automaton.build
method: construct
title: "From a regular expression"
source: "Rybin, example 3.208"
input:
  language: {regex: "(ab)*a*ba"}
expect:
  automaton:
    alphabet: [a, b]
    states: [q0, q1, q2, q3, q4, q5, q6, q7, q8, q9]
    start: q0
    accept: [q9]
    transitions: [[q0, eps, q1], [q0, eps, q4], [q1, a, q2], [q2, b, q3], [q3, eps, q1], [q3, eps, q4], [q4, eps,
        q5], [q4, eps, q7], [q5, a, q6], [q6, eps, q5], [q6, eps, q7], [q7, b, q8], [q8, a, q9]]
  state_count: 8
  steps:
    transitions:
    - [q0, eps, q1]
    - [q0, eps, q4]
    - [q1, a, q2]
    - [q2, b, q3]
    - [q3, eps, q1]
    - [q3, eps, q4]
    - [q4, eps, q5]
    - [q4, eps, q7]
    - [q5, a, q6]
    - [q6, eps, q5]
    - [q6, eps, q7]
    - [q7, b, q8]
    - [q8, a, q9]
---
type: automaton.build
method: construct
title: "A deterministic automaton for an expression"
source: "Rybin, example 3.209"
input:
  language: {regex: "(a+b)*a(b+a)"}
  form: dfa
expect:
  automaton:
    alphabet: [a, b]
    states: [d0, d1, d2, d3]
    start: d0
    accept: [d2, d3]
    transitions: [[d0, a, d1], [d0, b, d0], [d1, a, d3], [d1, b, d2], [d2, a, d1], [d2, b, d0], [d3, a, d3], [d3,
        b, d2]]
  state_count: 4
---
type: automaton.build
title: From a left-linear grammar
input:
  language: {grammar: {start: S, rules: ["S -> S b | A b", "A -> A a | eps"]}}
  form: minimal
expect:
  automaton: {start: p, accept: [q], transitions: [[p, a, p], [p, b, q], [q, b, q]]}
  state_count: 3
---
type: automaton.build
title: From a list of words
input:
  language: {words: [eps, ab, bb]}
  form: minimal
expect:
  automaton: {start: p, accept: [p, r], transitions: [[p, a, q], [p, b, q], [q, b, r]]}
  state_count: 4
