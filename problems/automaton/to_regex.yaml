type: automaton.to_regex
method: state_elimination
title: "Exactly one 1"
source: "Rybin, section 3.7.12, second expression after corollary 3.11"
input:
  language:
    automaton:
      alphabet: ["0", "1"]
      states: [q0, q1]
      start: q0
      accept: [q1]
      transitions: [[q0, "0", q0], [q0, "1", q1], [q1, "0", q1]]
expect:
  regex: "0*10*"
accept:
  - regex: "(eps + 0^+)1(0 + 00)*"
reject:
  - regex: "0*1(0|1)*"
---
type: automaton.to_regex
method: state_elimination
title: "The language of a regular grammar"
source: "Rybin, example 3.163"
input:
  language: {grammar: {start: S, rules: ["S -> a A", "A -> a A | b C", "C -> c C | c"]}}
expect:
  regex: "aa*bcc*"
