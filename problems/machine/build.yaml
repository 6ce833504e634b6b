type: machine.build
method: reference
title: "Compute x + 1; the answer is a shorter machine"
source: "Rybin, example 3.134"
input:
  model: turing
  reference: {rules: ["q1 _ -> q2 1 L", "q1 1 -> q1 1 R", "q2 _ -> q0 _ R", "q2 1 -> q2 1 L"]}
  arity: 1
  standard: true
expect:
  solution: {rules: ["q1 1 -> q1 1 L", "q1 _ -> q0 1 C"]}
  steps:
    tests:
    - [[0], 1]
    - [[1], 2]
    - [[2], 3]
    - [[3], 4]
    - [[4], 5]
accept:
  - solution: {start: go, halt: stop, blank: "#", rules: ["go 1 -> go L", "go # -> stop 1 N"]}
reject:
  - solution: {rules: ["q1 1 -> q1 1 R", "q1 _ -> q0 1 C"]}
  - solution: {rules: ["q1 {1,_} -> q1 1 R"]}
  - solution: {rules: ["q1 1 -> q1 1 L", "q1 1 -> q0 1 C"]}
---
type: machine.build
method: reference
title: "Compute x + y"
source: "Rybin, example 3.134"
input:
  model: turing
  reference:
    rules: ["q1 1 -> q2 _ R", "q2 _ -> q3 _ L", "q2 1 -> q2 1 R", "q2 * -> q2 1 R", "q3 1 -> q4 _ L", "q4 _ -> q0 _ R",
      "q4 1 -> q4 1 L"]
  arity: 2
  standard: true
expect:
  solution:
    rules: ["q1 1 -> q2 _ R", "q2 _ -> q3 _ L", "q2 1 -> q2 1 R", "q2 * -> q2 1 R", "q3 1 -> q4 _ L", "q4 _ -> q0 _ R",
      "q4 1 -> q4 1 L"]
---
type: machine.build
method: reference
title: "Reverse a non-empty word"
source: "Rybin, example 3.138, corrected"
input:
  model: turing
  reference:
    rules: ["q1 {a,b} -> q1 R", "q1 _ -> q2 * L", "q2 a -> qa A R", "q2 b -> qb B R", "qa {a,b,A,B,*} -> qa R",
      "qb {a,b,A,B,*} -> qb R", "qa _ -> q3 a L", "qb _ -> q3 b L", "q3 {a,b} -> q3 L", "q3 * -> q2 * L", "q2 _ -> q4 _ R",
      "q4 {A,B} -> q4 _ R", "q4 * -> q0 _ R", "q2 {A,B} -> q2 L"]
  alphabet: [a, b]
  min_length: 1
  max_length: 4
expect:
  solution:
    rules: ["q1 {a,b} -> q1 R", "q1 _ -> q2 * L", "q2 a -> qa A R", "q2 b -> qb B R", "qa {a,b,A,B,*} -> qa R",
      "qb {a,b,A,B,*} -> qb R", "qa _ -> q3 a L", "qb _ -> q3 b L", "q3 {a,b} -> q3 L", "q3 * -> q2 * L", "q2 _ -> q4 _ R",
      "q4 {A,B} -> q4 _ R", "q4 * -> q0 _ R", "q2 {A,B} -> q2 L"]
---
type: machine.build
method: reference
title: "Composition: x + y + 1"
source: "Rybin, section 3.5.3, with tables 3.53c and 3.53a"
input:
  model: turing
  reference:
    compose: [{rules: ["q1 1 -> q2 _ R", "q2 _ -> q3 _ L", "q2 1 -> q2 1 R", "q2 * -> q2 1 R", "q3 1 -> q4 _ L",
          "q4 _ -> q0 _ R", "q4 1 -> q4 1 L"]}, {rules: ["q1 _ -> q2 1 L", "q1 1 -> q1 1 R", "q2 _ -> q0 _ R", "q2 1 -> q2 1 L"]}]
  arity: 2
  max_value: 3
expect:
  solution:
    start: q1_1
    rules: ["q1_1 1 -> q2_1 _ R", "q2_1 _ -> q3_1 _ L", "q2_1 1 -> q2_1 1 R", "q2_1 * -> q2_1 1 R", "q3_1 1 -> q4_1 _ L",
      "q4_1 _ -> q1_2 _ R", "q4_1 1 -> q4_1 1 L", "q1_2 _ -> q2_2 1 L", "q1_2 1 -> q1_2 1 R", "q2_2 _ -> q0 _ R",
      "q2_2 1 -> q2_2 1 L"]
---
type: machine.build
method: reference
title: "Bring the head back to the start"
source: "Rybin, theorem 3.42; machine constructed"
input:
  model: turing
  reference: {standardize: {rules: ["q1 1 -> q1 1 R", "q1 _ -> q0 1 C"]}}
  arity: 1
  standard: true
expect:
  solution:
    start: q1_1
    rules: ["q1_1 1 -> q1_1 1 R", "q1_1 _ -> b0 1 C", "b0 1 -> b1 1 L", "b1 1 -> b1 1 L", "b0 _ -> b1 _ L", "b1 _ -> q0 _ R"]
---
type: machine.build
method: reference
title: "A loop: x mod 2"
source: "Rybin, section 3.5.3; machines constructed"
input:
  model: turing
  reference:
    loop:
      test:
        rules: ["q1 1 -> q2 1 R", "q2 1 -> q3 1 R", "q2 _ -> y _ L", "q3 _ -> y _ L", "q3 1 -> z 1 L", "y 1 -> y 1 L",
          "y _ -> y1 * L", "y1 _ -> q0 1 C", "z 1 -> z 1 L", "z _ -> z1 * L", "z1 _ -> q0 0 C"]
      body: {rules: ["q1 1 -> q2 _ R", "q2 1 -> q0 _ R"]}
      exit: {rules: ["q1 1 -> q0 1 C"]}
  arity: 1
  max_value: 6
expect:
  solution:
    rules: ["q1 1 -> q2 _ R", "q2 1 -> q1 _ R", "q2 _ -> q0 1 C", "q1 _ -> q3 1 L", "q3 _ -> q0 1 C"]
---
type: machine.build
method: reference
title: "Append a to a word"
source: "Rybin, example 3.151"
input:
  model: markov
  reference: ["*a -> a*", "*b -> b*", "* ->. a", "eps -> *"]
  alphabet: [a, b]
expect:
  solution: ["*a -> a*", "*b -> b*", "* ->. a", "eps -> *"]
  steps:
    tests:
    - [eps, a]
    - [a, aa]
    - [b, ba]
    - [aa, aaa]
    - [ab, aba]
    - [ba, baa]
    - [bb, bba]
    - [aaa, aaaa]
    - [aab, aaba]
    - [aba, abaa]
---
type: machine.build
method: reference
title: "Reverse a word"
source: "Rybin, example 3.147"
input:
  model: markov
  reference: ["** -> #", "#a -> a#", "#b -> b#", "#* -> #", "# ->. eps", "*aa -> a*a", "*ab -> b*a", "*ba -> a*b",
    "*bb -> b*b", "eps -> *"]
  alphabet: [a, b]
expect:
  solution: ["** -> #", "#a -> a#", "#b -> b#", "#* -> #", "# ->. eps", "*aa -> a*a", "*ab -> b*a", "*ba -> a*b",
    "*bb -> b*b", "eps -> *"]
---
type: machine.build
method: reference
title: "Multiplication is primitive recursive"
source: "Rybin, example 3.142"
input:
  model: recursive
  reference: ["add = R(I(1,1), S(succ, I(3,3)))", "mul = R(zero, S(add, I(1,3), I(3,3)))"]
  arity: 2
  primitive: true
expect:
  solution: ["add = R(I(1,1), S(succ, I(3,3)))", "mul = R(zero, S(add, I(1,3), I(3,3)))"]
