type: logic.predicate_resolution
title: "A syllogism"
source: Rybin, example 3.105
input:
  premises: ["forall x (E(x) -> V(x) & R(x))", "exists x (E(x) & Q(x))"]
  conclusion: "exists x (Q(x) & R(x))"
expect:
  refuted: true
  proof:
    - {clause: "Q(a)"}
    - {clause: "!Q(x) | !R(x)"}
    - {clause: "!R(a)", from: [1, 2]}
    - {clause: "!E(x) | R(x)"}
    - {clause: "E(a)"}
    - {clause: "R(a)", from: [4, 5]}
    - {clause: "0", from: [3, 6]}
  model: null
  steps:
    clauses:
      - ["!E(x) | V(x)"]
      - ["!E(x) | R(x)"]
      - ["E(c1)"]
      - ["Q(c1)"]
      - ["!Q(x) | !R(x)"]
accept:
  - {proof: "!E(y) | R(y); !Q(x) | !R(x); !E(z) | !Q(z) [1, 2]; E(b); !Q(b) [3, 4]; Q(b); 0 [5, 6]"}
reject:
  - {proof: "!E(y) | R(y); !Q(x) | !R(x); !E(b) | !Q(b) [1, 2]; E(b); !Q(b) [3, 4]; Q(b); 0 [5, 6]"}
---
type: logic.predicate_resolution
title: "The customs officers"
source: Rybin, example 3.106
input:
  premises:
    - "forall x (E(x) & !V(x) -> exists y (G(y) & S(y, x)))"
    - "exists x (E(x) & P(x) & forall y (S(y, x) -> P(y)))"
    - "!exists x (V(x) & P(x))"
  conclusion: "exists x (G(x) & P(x))"
expect:
  refuted: true
  proof:
    - {clause: "!E(x) | V(x) | G(f(x))"}
    - {clause: "!E(x) | V(x) | S(f(x), x)"}
    - {clause: "E(a)"}
    - {clause: "P(a)"}
    - {clause: "!S(y, a) | P(y)"}
    - {clause: "!V(x) | !P(x)"}
    - {clause: "!G(x) | !P(x)"}
    - {clause: "V(a) | S(f(a), a)", from: [2, 3]}
    - {clause: "V(a) | G(f(a))", from: [1, 3]}
    - {clause: "!V(a)", from: [4, 6]}
    - {clause: "G(f(a))", from: [9, 10]}
    - {clause: "S(f(a), a)", from: [8, 10]}
    - {clause: "P(f(a))", from: [5, 12]}
    - {clause: "!G(f(a))", from: [7, 13]}
    - {clause: "0", from: [11, 14]}
  model: null
  steps:
    clauses:
      - ["!E(x) | G(f1(x)) | V(x)"]
      - ["!E(x) | S(f1(x), x) | V(x)"]
      - ["E(c1)"]
      - ["P(c1)"]
      - ["P(y) | !S(y, c1)"]
      - ["!P(x) | !V(x)"]
      - ["!G(x) | !P(x)"]
---
type: logic.predicate_resolution
title: "Football fans"
source: Rybin, problem 3.27
input:
  premises: ["forall x (S(x) -> Z(x))", "exists y (S(y) & F(y))"]
  conclusion: "exists x (Z(x) & F(x))"
expect:
  refuted: true
  proof:
    - {clause: "!S(x) | Z(x)"}
    - {clause: "S(c1)"}
    - {clause: "F(c1)"}
    - {clause: "!F(x) | !Z(x)"}
    - {clause: "Z(c1)", from: [2, 1]}
    - {clause: "!Z(c1)", from: [3, 4]}
    - {clause: "0", from: [5, 6]}
  model: null
  steps:
    clauses:
      - ["!S(x) | Z(x)"]
      - ["S(c1)"]
      - ["F(c1)"]
      - ["!F(x) | !Z(x)"]
---
type: logic.predicate_resolution
title: "Students and teachers"
source: Rybin, problem 3.28 (two different constants)
input:
  premises: ["exists x (S(x) & forall y (T(y) -> L(x, y)))", "forall x (S(x) -> forall y (I(y) -> !L(x, y)))"]
  conclusion: "forall x (T(x) -> !I(x))"
expect:
  refuted: true
  proof:
    - {clause: "S(a)"}
    - {clause: "!T(y) | L(a, y)"}
    - {clause: "!S(x) | !I(y) | !L(x, y)"}
    - {clause: "T(b)"}
    - {clause: "I(b)"}
    - {clause: "!S(a) | !T(y) | !I(y)", from: [2, 3]}
    - {clause: "!T(y) | !I(y)", from: [1, 6]}
    - {clause: "!I(b)", from: [4, 7]}
    - {clause: "0", from: [5, 8]}
  model: null
  steps:
    clauses:
      - ["S(c1)"]
      - ["L(c1, y) | !T(y)"]
      - ["!I(y) | !L(x, y) | !S(x)"]
      - ["T(c2)"]
      - ["I(c2)"]
---
type: logic.predicate_resolution
title: "Radicals and conservatives"
source: Rybin, examples 3.80, 3.87
input:
  premises: ["forall x (R(x) -> P(x))", "exists x (K(x) & forall y (P(y) -> L(x, y)))"]
  conclusion: "exists x (K(x) & forall y (R(y) -> L(x, y)))"
expect:
  refuted: true
  proof:
    - {clause: "P(x) | !R(x)"}
    - {clause: "K(c1)"}
    - {clause: "L(c1, y) | !P(y)"}
    - {clause: "!K(x) | R(f1(x))"}
    - {clause: "!K(x) | !L(x, f1(x))"}
    - {clause: "R(f1(c1))", from: [2, 4]}
    - {clause: "P(f1(c1))", from: [1, 6]}
    - {clause: "L(c1, f1(c1))", from: [3, 7]}
    - {clause: "!K(c1)", from: [8, 5]}
    - {clause: "0", from: [2, 9]}
  model: null
---
type: logic.predicate_resolution
title: "A satisfiable set"
source: Rybin, example 3.88
input:
  premises: ["forall x exists y (P(y) & Q(x, y))", "forall y Q(c, y)", "!P(c)"]
expect:
  refuted: false
  proof: null
  model: {domain: [1, 2], predicates: {P: [[2]], Q: [[1, 1], [1, 2], [2, 2]]}, constants: {c: 1}}
---
type: logic.predicate_resolution
title: "Unlike quantifiers do not commute"
source: Rybin, corollary 3.9
input:
  premises: ["forall x exists y F(x, y)"]
  conclusion: "exists y forall x F(x, y)"
expect:
  refuted: false
  proof: null
  model: {domain: [1, 2], predicates: {F: [[1, 2], [2, 1]]}}
accept:
  - {model: {domain: [a, b, c], predicates: {F: [[a, b], [b, c], [c, a]]}}}
reject:
  - {model: {domain: [1, 2], predicates: {F: [[1, 2], [2, 2]]}}}
---
type: logic.predicate_resolution
title: "A refutation that needs a factor"
input:
  clauses: ["P(x) | P(y)", "!P(x) | !P(y)"]
expect:
  refuted: true
  proof: "P(x) | P(y); !P(x) | !P(y); P(x) [1]; !P(x) [2]; 0 [3, 4]"
---
type: logic.predicate_resolution
title: The clauses with other names
input: {premises: ["forall x exists y R(x, y)"], conclusion: "exists y forall x R(x, y)"}
expect: {refuted: false, steps: {clauses: [["R(z, g(z))"], ["!R(h(w), w)"]]}}
