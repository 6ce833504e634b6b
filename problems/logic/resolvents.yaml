type: logic.resolvents
title: "Two resolvents of one pair"
source: Rybin, example 3.37, remark 3.12
input:
  clauses: ["!X | Y | Z", "X | !Y"]
expect:
  instances: ["!X | Y | Z", "X | !Y"]
  resolvents: ["Y | Z | !Y", "!X | Z | X"]
  factors: []
reject:
  - {resolvents: [Z]}
---
type: logic.resolvents
title: "Applying a substitution"
source: Rybin, example 3.97
input:
  clauses: ["R(x, y) | P(f(y), z)", "Q(y, z, z)"]
  substitution: {x: "g(y)", y: a, z: "h(x)"}
expect:
  instances: ["R(g(y), a) | P(f(a), h(x))", "Q(a, h(x), h(x))"]
  resolvents: []
  factors: []
---
type: logic.resolvents
title: "A binary resolvent"
source: Rybin, example 3.103
input:
  clauses: ["P(x) | Q(x)", "!P(a) | R(y)"]
expect:
  instances: ["P(x) | Q(x)", "!P(a) | R(y)"]
  resolvents: ["Q(a) | R(y)"]
  factors: []
---
type: logic.resolvents
title: "A factor"
source: Rybin, example 3.104
input:
  clauses: ["!P(x) | !P(f(y)) | Q(x, y)"]
expect:
  instances: ["!P(f(y)) | !P(x) | Q(x, y)"]
  resolvents: []
  factors: ["!P(f(y)) | Q(f(y), y)"]
