type: logic.skolem_form
title: "A constant and a function"
source: Rybin, example 3.92
input:
  formula: "exists x forall y (P(x, y) -> exists z (Q(x, z) & G(y)))"
expect:
  formula: "forall y ((!P(a, y) | Q(a, f(y))) & (!P(a, y) | G(y)))"
  steps:
    elimination:
      - [x, c1]
      - [z, "f1(y)"]
accept:
  - {formula: "forall y ((!P(a, y) | Q(a, b)) & (!P(a, y) | G(y)))"}
  - {steps: {elimination: [[x, a], [z, "f(y)"]]}}
reject:
  - {formula: "forall y ((!P(a, y) | Q(a, a)) & (!P(a, y) | G(y)))"}
  - {formula: "forall y (!P(a, y) | Q(a, f(y)) & G(y))"}
---
type: logic.skolem_form
title: "Free variables stay free"
source: Rybin, example 3.93 (corrected)
input:
  formula: "exists x forall y (P(x) -> Q(y, z)) -> exists x forall z (Q(x, z) & P(y))"
expect:
  formula: "forall x forall z1 ((P(x) | Q(f2(x), z1)) & (P(x) | P(y)) & (!Q(f1(x), z) | Q(f2(x), z1)) & (!Q(f1(x), z) | P(y)))"
  steps:
    elimination:
      - [y1, "f1(x)"]
      - [x1, "f2(x)"]
---
type: logic.skolem_form
title: "Four existential quantifiers"
source: Rybin, example 3.94
input:
  formula: "exists x forall y forall z exists u exists v exists w (P(x, y) | !R(z, u, v) & Q(u, w))"
expect:
  formula: "forall y forall z ((P(a, y) | !R(z, f(y, z), g(y, z))) & (P(a, y) | Q(f(y, z), h(y, z))))"
  steps:
    elimination:
      - [x, c1]
      - [u, "f1(y, z)"]
      - [v, "f2(y, z)"]
      - [w, "f3(y, z)"]
---
type: logic.skolem_form
title: The table with other names
input: {formula: "exists u forall x exists y R(u, x, y)"}
expect: {steps: {elimination: [[v, a], [z, g(w)]]}}
