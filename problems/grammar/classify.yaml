type: grammar.classify
method: chomsky
title: Unrestricted
source: "Rybin, example 3.156, exercise 3.24"
input:
  grammar: {start: S, rules: ["S -> a A b", "a A -> a a A b", "A -> eps"]}
expect:
  chomsky_type: 0
  right_linear: false
  left_linear: false
  noncontracting: false
  words: [ab, aabb, aaabbb]
reject:
  - chomsky_type: 1
  - words: [eps, ab, aabb, aaabbb]
---
type: grammar.classify
method: chomsky
title: "a^n b^n c^n"
source: "Rybin, example 3.159"
input:
  grammar:
    start: S
    rules: ["S -> a S B C | a B C", "C B -> C Z", "C Z -> W Z", "W Z -> W C", "W C -> B C", "a B -> a b", "b B -> b b",
      "b C -> b c", "c C -> c c"]
  max_length: 9
expect:
  chomsky_type: 1
  right_linear: false
  left_linear: false
  noncontracting: true
  words: [abc, aabbcc, aaabbbccc]
---
type: grammar.classify
method: chomsky
title: "Context-free; the printed language is wrong"
source: "Rybin, example 3.160"
input:
  grammar: {start: S, rules: ["S -> a A b | a c b", "A -> c S c"]}
  max_length: 11
expect:
  chomsky_type: 2
  right_linear: false
  left_linear: false
  noncontracting: true
  words: [acb, acacbcb, acacacbcbcb]
---
type: grammar.classify
method: chomsky
title: "Dyck words, one kind of bracket"
source: "Rybin, example 3.161"
input:
  grammar: {start: S, rules: ["S -> eps | a S b S"]}
expect:
  chomsky_type: 2
  right_linear: false
  left_linear: false
  noncontracting: false
  words: [eps, ab, aabb, abab, aaabbb, aababb, aabbab, abaabb, ababab]
---
type: grammar.classify
method: chomsky
title: "Right-linear"
source: "Rybin, example 3.162"
input:
  grammar: {start: S, rules: ["S -> a A | b B", "A -> a A | a", "B -> b"]}
  max_length: 4
expect:
  chomsky_type: 3
  right_linear: true
  left_linear: false
  noncontracting: true
  words: [aa, bb, aaa, aaaa]
---
type: grammar.classify
method: chomsky
title: "a^n b c^m"
source: "Rybin, example 3.163"
input:
  grammar: {start: S, rules: ["S -> a A", "A -> a A | b C", "C -> c C | c"]}
  max_length: 5
expect:
  chomsky_type: 3
  right_linear: true
  left_linear: false
  noncontracting: true
  words: [abc, aabc, abcc, aaabc, aabcc, abccc]
