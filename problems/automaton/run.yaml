type: automaton.run
method: simulate
title: "Vending machine"
source: "Rybin, example 3.182 (machine rebuilt from the text)"
input:
  transducer:
    alphabet: ["5", "10"]
    states: [q0, q5, q10, q15]
    start: q0
    transitions: [[q0, "5", q5, none], [q0, "10", q10, none], [q5, "5", q10, none], [q5, "10", q15, none], [q10,
        "5", q15, none], [q10, "10", q0, w0], [q15, "5", q0, w0], [q15, "10", q0, w5]]
  word: "5 10 10 10 10"
expect:
  output: "none none w5 none w0"
  end_states: [q0]
  steps:
    trace:
    - [null, q0, null]
    - ["5", q5, none]
    - ["10", q15, none]
    - ["10", q0, w5]
    - ["10", q10, none]
    - ["10", q0, w0]
reject:
  - output: "none none w0 none w0"
---
type: automaton.run
method: simulate
title: "Ones modulo 3"
source: "Rybin, example 3.183 (machine rebuilt from the text)"
input:
  transducer:
    alphabet: ["0", "1"]
    states: [q0, q1, q2]
    start: q0
    transitions: [[q0, "0", q0], [q0, "1", q1], [q1, "0", q1], [q1, "1", q2], [q2, "0", q2], [q2, "1", q0]]
    output: {q0: "0", q1: "1", q2: "2"}
  word: "101101"
expect:
  output: "112001"
  end_states: [q1]
  steps:
    trace:
    - [null, q0, null]
    - ["1", q1, "1"]
    - ["0", q1, "1"]
    - ["1", q2, "2"]
    - ["1", q0, "0"]
    - ["0", q0, "0"]
    - ["1", q1, "1"]
---
type: automaton.run
method: simulate
title: "Serial adder: 3 + 6, low bits first"
source: "Rybin, example 3.184 (machine rebuilt from the text)"
input:
  transducer:
    alphabet: ["00", "01", "10", "11"]
    states: [q0, q1]
    start: q0
    transitions: [[q0, "00", q0, "0"], [q0, "01", q0, "1"], [q0, "10", q0, "1"], [q0, "11", q1, "0"], [q1, "00",
        q0, "1"], [q1, "01", q1, "0"], [q1, "10", q1, "0"], [q1, "11", q1, "1"]]
  word: "10 11 01 00"
expect:
  output: "1001"
  end_states: [q0]
  steps:
    trace:
    - [null, q0, null]
    - ["10", q0, "1"]
    - ["11", q1, "0"]
    - ["01", q1, "0"]
    - ["00", q0, "1"]
---
type: automaton.run
method: simulate
title: Lift
source: "Rybin, example 3.185 (machine rebuilt from the text)"
input:
  transducer:
    alphabet: [C1, C2, C3]
    states: [q1, q2, q3]
    start: q1
    transitions: [[q1, C1, q1, S], [q1, C2, q2, U1], [q1, C3, q3, U2], [q2, C1, q1, D1], [q2, C2, q2, S], [q2, C3,
        q3, U1], [q3, C1, q1, D2], [q3, C2, q2, D1], [q3, C3, q3, S]]
  word: "C3 C2 C2 C1"
expect:
  output: "U2 D1 S D1"
  end_states: [q1]
  steps:
    trace:
    - [null, q1, null]
    - [C3, q3, U2]
    - [C2, q2, D1]
    - [C2, q2, S]
    - [C1, q1, D1]
---
type: automaton.run
method: simulate
title: "Squeeze repeats"
source: "Rybin, example 3.186 (machine rebuilt from the text)"
input:
  transducer:
    alphabet: [a, b, c]
    states: [q0, qa, qb, qc]
    start: q0
    transitions: [[q0, a, qa, a], [q0, b, qb, b], [q0, c, qc, c], [qa, a, qa, eps], [qa, b, qb, b], [qa, c, qc,
        c], [qb, a, qa, a], [qb, b, qb, eps], [qb, c, qc, c], [qc, a, qa, a], [qc, b, qb, b], [qc, c, qc, eps]]
  word: abbaccaa
expect:
  output: abaca
  end_states: [qa]
  steps:
    trace:
    - [null, q0, null]
    - [a, qa, a]
    - [b, qb, b]
    - [b, qb, eps]
    - [a, qa, a]
    - [c, qc, c]
    - [c, qc, eps]
    - [a, qa, a]
    - [a, qa, eps]
---
type: automaton.run
method: simulate
title: "Contains 00"
source: "Rybin, example 3.191 (machine rebuilt from the text)"
input:
  automaton:
    alphabet: ["0", "1"]
    states: [q0, q1, q2]
    start: q0
    accept: [q2]
    transitions: [[q0, "0", q1], [q0, "1", q0], [q1, "0", q2], [q1, "1", q0], [q2, "0", q2], [q2, "1", q2]]
  word: "01001"
expect:
  accepted: true
  end_states: [q2]
  steps:
    trace:
    - [null, [q0]]
    - ["0", [q1]]
    - ["1", [q0]]
    - ["0", [q1]]
    - ["0", [q2]]
    - ["1", [q2]]
---
type: automaton.run
method: simulate
title: "A nondeterministic run"
source: "Rybin, example 3.200"
input:
  automaton:
    alphabet: [a, b, c]
    states: [S, A, C, T]
    start: S
    accept: [T]
    transitions: [[S, a, A], [A, a, A], [A, b, C], [C, c, C], [C, c, T]]
  word: aaabcc
expect:
  accepted: true
  end_states: [C, T]
  steps:
    trace:
    - [null, [S]]
    - [a, [A]]
    - [a, [A]]
    - [a, [A]]
    - [b, [C]]
    - [c, [C, T]]
    - [c, [C, T]]
