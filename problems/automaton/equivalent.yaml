type: automaton.equivalent
method: product
title: Distributivity
source: "Rybin, theorem 3.54"
input:
  first: {regex: "(a+b)c"}
  second: {regex: "ac+bc"}
expect:
  equivalent: true
  counterexample: null
---
type: automaton.equivalent
method: product
title: "Iteration is idempotent"
source: "Rybin, theorem 3.54"
input:
  first: {regex: "(a*)*"}
  second: {regex: "a*"}
expect:
  equivalent: true
  counterexample: null
---
type: automaton.equivalent
method: product
title: "The grammar does not give the printed language"
source: "Rybin, example 3.202"
input:
  first: {grammar: {start: S, rules: ["S -> a S | a A", "A -> b A | b"]}}
  second: {regex: "a*b^+"}
expect:
  equivalent: false
  counterexample: b
reject:
  - equivalent: true
  - counterexample: bb
---
type: automaton.equivalent
method: product
title: "Nondeterministic automaton and expression"
source: "Rybin, example 3.209"
input:
  first:
    automaton:
      alphabet: [a, b]
      states: [q0, q1, q2]
      start: q0
      accept: [q2]
      transitions: [[q0, a, q0], [q0, b, q0], [q0, a, q1], [q1, a, q2], [q1, b, q2]]
  second: {regex: "(a+b)*a(b+a)"}
expect:
  equivalent: true
  counterexample: null
---
type: automaton.equivalent
title: Two shortest counterexamples
input:
  first: {regex: "(a|b)*"}
  second: {regex: "a*|b*"}
expect:
  equivalent: false
  counterexample: ab
accept:
  - counterexample: ba
