type: fuzzy.set_properties
title: "Hot tea"
source: Rybin, example 3.111, table 3.47
input:
  set: {0: 0, 10: 0, 20: 0, 30: 0.15, 40: 0.3, 50: 0.5, 60: 0.8, 70: 0.9, 80: 1, 90: 1, 100: 1}
expect:
  support: [30, 40, 50, 60, 70, 80, 90, 100]
  core: [80, 90, 100]
  crossover: [50]
  height: 1
  normal: true
  cardinality: 5.65
  nearest_crisp: [60, 70, 80, 90, 100]
  decomposition:
    - [0.15, [30, 40, 50, 60, 70, 80, 90, 100]]
    - [0.3, [40, 50, 60, 70, 80, 90, 100]]
    - [0.5, [50, 60, 70, 80, 90, 100]]
    - [0.8, [60, 70, 80, 90, 100]]
    - [0.9, [70, 80, 90, 100]]
    - [1, [80, 90, 100]]
  yager_1: 0.227273
  yager_2: 0.166061
  kosko: 0.128205
accept:
  - {nearest_crisp: [50, 60, 70, 80, 90, 100], yager_1: 0.227, kosko: 5/39}
reject:
  - {nearest_crisp: [40, 50, 60, 70, 80, 90, 100]}
  - {yager_1: 0.23}
---
type: fuzzy.set_properties
title: "A level set"
source: Rybin, example 3.112
input:
  set: {a: 0.2, b: 0.8, c: 0.5, d: 0.1, e: 0.25}
  alpha: 0.25
expect:
  support: [a, b, c, d, e]
  core: []
  crossover: [c]
  height: 0.8
  normal: false
  cardinality: 1.85
  nearest_crisp: [b]
  alpha_cut: [b, c, e]
  decomposition: [[0.1, [a, b, c, d, e]], [0.2, [a, b, c, e]], [0.25, [b, c, e]], [0.5, [b, c]], [0.8, [b]]]
  yager_1: 0.5
  yager_2: 0.43255
  kosko: 0.333333
---
type: fuzzy.set_properties
title: "Decomposition"
source: Rybin, example 3.113
input:
  set: {a: 0.1, b: 0.3, c: 0.7, d: 0.8, e: 1}
expect:
  support: [a, b, c, d, e]
  core: [e]
  crossover: []
  height: 1
  normal: true
  cardinality: 2.9
  nearest_crisp: [c, d, e]
  decomposition: [[0.1, [a, b, c, d, e]], [0.3, [b, c, d, e]], [0.7, [c, d, e]], [0.8, [d, e]], [1, [e]]]
  yager_1: 0.36
  yager_2: 0.318825
  kosko: 0.219512
  steps:
    levels:
      - [0.1, 0.1, 0.1, 0.1, 0.1]
      - [null, 0.3, 0.3, 0.3, 0.3]
      - [null, null, 0.7, 0.7, 0.7]
      - [null, null, null, 0.8, 0.8]
      - [null, null, null, null, 1]
---
type: fuzzy.set_properties
title: "Measures of fuzziness"
source: Rybin, examples 3.124 (corrected), 3.125
input:
  set: {a: 0.1, b: 0.5, c: 0.8, d: 1, e: 0.8, f: 0.5, g: 0.1}
expect:
  support: [a, b, c, d, e, f, g]
  core: [d]
  crossover: [b, f]
  height: 1
  normal: true
  cardinality: 3.8
  nearest_crisp: [c, d, e]
  decomposition: [[0.1, [a, b, c, d, e, f, g]], [0.5, [b, c, d, e, f]], [0.8, [c, d, e]], [1, [d]]]
  yager_1: 0.457143
  yager_2: 0.345346
  kosko: 0.296296
---
type: fuzzy.set_properties
title: "Inclusion and distances"
source: Rybin, example 3.115 (its two sets)
input:
  set: {a: 0.5, b: 1, c: 0.6, d: 0.4, e: 0.2, f: 0, g: 0, h: 0}
  other: {a: 1, b: 1, c: 0.9, d: 0.8, e: 0.6, f: 0.5, g: 0.4, h: 0.2}
expect:
  support: [a, b, c, d, e]
  core: [b]
  crossover: [a]
  height: 1
  normal: true
  cardinality: 2.7
  nearest_crisp: [b, c]
  decomposition: [[0.2, [a, b, c, d, e]], [0.4, [a, b, c, d]], [0.5, [a, b, c]], [0.6, [b, c]], [1, [b]]]
  yager_1: 0.375
  yager_2: 0.255017
  kosko: 0.230769
  subset: true
  equal: false
  hamming: 2.7
  euclid: 1.053565
