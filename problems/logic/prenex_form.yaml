type: logic.prenex_form
title: "Three steps"
source: Rybin, example 3.90
input:
  formula: "forall x P(x) -> forall y (Q(y) -> forall z R(y, z))"
expect:
  formula: "exists x forall y forall z (!P(x) | !Q(y) | R(y, z))"
  steps:
    stages:
      - ["!forall x P(x) | forall y (!Q(y) | forall z R(y, z))"]
      - ["exists x !P(x) | forall y (!Q(y) | forall z R(y, z))"]
      - ["exists x forall y forall z (!P(x) | !Q(y) | R(y, z))"]
accept:
  - {formula: "∀u ∀v ∃t (P(t) & Q(u) -> R(u, v))"}
reject:
  - {formula: "forall x forall y forall z (!P(x) | !Q(y) | R(y, z))"}
  - {formula: "exists x !P(x) | forall y forall z (!Q(y) | R(y, z))"}
---
type: logic.prenex_form
title: "A negated formula"
source: Rybin, example 3.85
input:
  formula: "!exists x (forall y P(x, y) -> forall z (P(z, z) | Q(z)))"
expect:
  formula: "forall x forall y exists z (P(x, y) & !P(z, z) & !Q(z))"
  steps:
    stages:
      - ["!exists x (!forall y P(x, y) | forall z (P(z, z) | Q(z)))"]
      - ["forall x (forall y P(x, y) & exists z (!P(z, z) & !Q(z)))"]
      - ["forall x forall y exists z (P(x, y) & !P(z, z) & !Q(z))"]
---
type: logic.prenex_form
title: "Bound variables must be renamed"
source: Rybin, example 3.93 (corrected)
input:
  formula: "exists x forall y (P(x) -> Q(y, z)) -> exists x forall z (Q(x, z) & P(y))"
expect:
  formula: "forall x exists y1 exists x1 forall z1 (P(x) & !Q(y1, z) | Q(x1, z1) & P(y))"
  steps:
    stages:
      - ["!exists x forall y (!P(x) | Q(y, z)) | exists x forall z (Q(x, z) & P(y))"]
      - ["forall x exists y (P(x) & !Q(y, z)) | exists x forall z (Q(x, z) & P(y))"]
      - ["forall x exists y1 exists x1 forall z1 (P(x) & !Q(y1, z) | Q(x1, z1) & P(y))"]
---
type: logic.prenex_form
title: "Down to three quantifiers"
source: Rybin, example 3.95
input:
  formula: "forall x forall y exists z exists u (P(z) | Q(x, y, u))"
  max_quantifiers: 3
expect:
  formula: "forall x forall y exists t (P(t) | Q(x, y, t))"
---
type: logic.prenex_form
title: "Down to three quantifiers again"
source: Rybin, example 3.96
input:
  formula: "exists x exists y forall z forall u (S(x, z, u) | L(y))"
  max_quantifiers: 3
expect:
  formula: "exists t forall z forall u (S(t, z, u) | L(t))"
