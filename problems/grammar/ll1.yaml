type: grammar.ll1
method: first_follow
title: "Both alternatives start with a letter"
source: "Rybin, example 3.166, grammar (3.91) (three letters kept)"
input:
  grammar: {start: E, rules: ["E -> E O E | L", "L -> a | b | d", "O -> + | - | * | /"]}
expect:
  ll1: false
  conflicts: [E]
  first: {E: [a, b, d], O: ["+", "-", "*", "/"], L: [a, b, d]}
  follow: {E: ["+", "-", "*", "/", "$"], O: [a, b, d], L: ["+", "-", "*", "/", "$"]}
  steps:
    branches:
    - [E, "E O E", [a, b, d], [a, b, d]]
    - [E, L, [a, b, d], [a, b, d]]
    - [L, a, [a], [a]]
    - [L, b, [b], [b]]
    - [L, d, [d], [d]]
    - [O, "+", ["+"], ["+"]]
    - [O, "-", ["-"], ["-"]]
    - [O, "*", ["*"], ["*"]]
    - [O, "/", ["/"], ["/"]]
reject:
  - ll1: true
  - conflicts: [E, L]
---
type: grammar.ll1
method: first_follow
title: "The same language, without the clash"
source: "Rybin, example 3.166, grammar (3.92) (three letters kept)"
input:
  grammar: {start: E, rules: ["E -> L T", "T -> O E | eps", "L -> a | b | d", "O -> + | - | * | /"]}
expect:
  ll1: true
  conflicts: []
  first:
    E: [a, b, d]
    L: [a, b, d]
    T: ["+", "-", "*", "/", eps]
    O: ["+", "-", "*", "/"]
  follow: {E: ["$"], L: ["+", "-", "*", "/", "$"], T: ["$"], O: [a, b, d]}
  steps:
    branches:
    - [E, "L T", [a, b, d], [a, b, d]]
    - [T, "O E", ["+", "-", "*", "/"], ["+", "-", "*", "/"]]
    - [T, eps, [eps], ["$"]]
    - [L, a, [a], [a]]
    - [L, b, [b], [b]]
    - [L, d, [d], [d]]
    - [O, "+", ["+"], ["+"]]
    - [O, "-", ["-"], ["-"]]
    - [O, "*", ["*"], ["*"]]
    - [O, "/", ["/"], ["/"]]
---
type: grammar.ll1
method: first_follow
title: "Fully bracketed formulas"
source: "Rybin, example 3.167, grammar (3.93) (three letters kept)"
input:
  grammar: {start: F, rules: ["F -> L | ( F O F )", "L -> a | b | d", "O -> + | - | * | /"]}
expect:
  ll1: true
  conflicts: []
  first: {F: ["(", a, b, d], L: [a, b, d], O: ["+", "-", "*", "/"]}
  follow:
    F: [")", "+", "-", "*", "/", "$"]
    L: [")", "+", "-", "*", "/", "$"]
    O: ["(", a, b, d]
  steps:
    branches:
    - [F, L, [a, b, d], [a, b, d]]
    - [F, "( F O F )", ["("], ["("]]
    - [L, a, [a], [a]]
    - [L, b, [b], [b]]
    - [L, d, [d], [d]]
    - [O, "+", ["+"], ["+"]]
    - [O, "-", ["-"], ["-"]]
    - [O, "*", ["*"], ["*"]]
    - [O, "/", ["/"], ["/"]]
