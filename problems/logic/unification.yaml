type: logic.unification
title: "Three steps"
source: Rybin, example 3.101, table 3.43
input:
  literals: ["P(x, f(y), f(g(x)))", "P(a, u, z)"]
expect:
  unifiable: true
  unifier: {x: a, u: "f(y)", z: "f(g(a))"}
  instance: "P(a, f(y), f(g(a)))"
  steps:
    protocol:
      - [["P(x, f(y), f(g(x)))", "P(a, u, z)"], [x, a], "x = a"]
      - [["P(a, f(y), f(g(a)))", "P(a, u, z)"], ["f(y)", u], "u = f(y)"]
      - [["P(a, f(y), f(g(a)))", "P(a, f(y), z)"], ["f(g(a))", z], "z = f(g(a))"]
      - [["P(a, f(y), f(g(a)))"], null, null]
accept:
  - {unifier: {x: a, y: w, u: "f(w)", z: "f(g(a))"}, instance: "P(a, f(w), f(g(a)))"}
reject:
  - {unifier: {x: a, u: "f(y)", z: "f(g(x))"}}
  - {unifier: {x: a, y: a, u: "f(a)", z: "f(g(a))"}}
---
type: logic.unification
title: "Not unifiable"
source: Rybin, example 3.102, table 3.44
input:
  literals: ["Q(f(a), g(x))", "Q(y, y)"]
expect:
  unifiable: false
  unifier: null
  instance: null
  steps:
    protocol:
      - [["Q(f(a), g(x))", "Q(y, y)"], ["f(a)", y], "y = f(a)"]
      - [["Q(f(a), g(x))", "Q(f(a), f(a))"], ["g(x)", "f(a)"], null]
---
type: logic.unification
title: "Two steps"
source: Rybin, example 3.98
input:
  literals: ["P(a, y)", "P(x, f(b))"]
expect:
  unifiable: true
  unifier: {x: a, y: "f(b)"}
  instance: "P(a, f(b))"
  steps:
    protocol:
      - [["P(a, y)", "P(x, f(b))"], [a, x], "x = a"]
      - [["P(a, y)", "P(a, f(b))"], [y, "f(b)"], "y = f(b)"]
      - [["P(a, f(b))"], null, null]
---
type: logic.unification
title: "A disagreement set of three terms"
source: Rybin, example 3.100
input:
  literals: ["P(x, f(y))", "P(x, a)", "P(x, g(h(x)))"]
expect:
  unifiable: false
  unifier: null
  instance: null
  steps:
    protocol:
      - [["P(x, f(y))", "P(x, a)", "P(x, g(h(x)))"], ["f(y)", a, "g(h(x))"], null]
