type: probability.events
method: counting
title: "Two dice, at least 11"
source: Rybin, example 1.145
input: {dice: [6, 6], events: {A: "x1 + x2 >= 11"}}
expect:
  probabilities: {A: 1/12}
reject:
  - {probabilities: {A: 0.0833}}
---
type: probability.events
title: "The first die shows more"
source: Rybin, exercise 1.22
input: {dice: [6, 6], events: {A: "x1 > x2"}}
expect:
  probabilities: {A: 5/12}
---
type: probability.events
title: "Bernstein's tetrahedron"
source: Rybin, example 1.146
input: {dice: [4], events: {W: "x1 = 1 | x1 = 4", B: "x1 = 2 | x1 = 4", R: "x1 = 3 | x1 = 4"}}
expect:
  probabilities: {W: 1/2, B: 1/2, R: 1/2}
  intersection: 1/4
  pairwise_independent: true
  mutually_independent: false
---
type: probability.events
title: "Did the advertisement matter"
source: Rybin, example 1.147, table 1.52
input:
  table: {variables: [saw, buys], rows: [[1, 1, 459], [1, 0, 441], [0, 1, 51], [0, 0, 49]]}
  events: {A: "buys = 1", B: "saw = 1"}
  given: "saw = 1"
expect:
  probabilities: {A: 51/100, B: 9/10}
  intersection: 459/1000
  pairwise_independent: true
  mutually_independent: true
  conditional: {A: 51/100, B: 1}
---
type: probability.events
title: "Two exam questions"
source: Rybin, example 1.148
input: {urn: {known: 6, unknown: 3}, draw: 2, events: {A: "known = 2"}}
expect:
  probabilities: {A: 5/12}
---
type: probability.events
title: "Three independent trials"
source: constructed
input: {trials: [0.5, 0.2, 0.9], events: {A: "x1 + x2 + x3 >= 2"}, given: "x2 = 0"}
expect:
  probabilities: {A: 0.55}
  conditional: {A: 0.45}
---
type: probability.events
title: "Drawing with replacement"
source: constructed
input: {urn: {red: 1, blue: 2}, draw: 3, replace: true, events: {A: "red % 2 = 1"}}
expect:
  probabilities: {A: 13/27}
