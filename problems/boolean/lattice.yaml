type: boolean.lattice
title: "Divisors of 30"
source: Rybin, example 3.47 (n = 30)
input:
  divisors_of: 30
expect:
  lattice: true
  bottom: 1
  top: 30
  distributive: true
  complements: {1: [30], 2: [15], 3: [10], 5: [6], 6: [5], 10: [3], 15: [2], 30: [1]}
  boolean_algebra: true
  steps:
    join:
      - [1, 2, 3, 5, 6, 10, 15, 30]
      - [2, 2, 6, 10, 6, 10, 30, 30]
      - [3, 6, 3, 15, 6, 30, 15, 30]
      - [5, 10, 15, 5, 30, 10, 15, 30]
      - [6, 6, 6, 30, 6, 30, 30, 30]
      - [10, 10, 30, 10, 30, 10, 30, 30]
      - [15, 30, 15, 15, 30, 30, 15, 30]
      - [30, 30, 30, 30, 30, 30, 30, 30]
    meet:
      - [1, 1, 1, 1, 1, 1, 1, 1]
      - [1, 2, 1, 1, 2, 2, 1, 2]
      - [1, 1, 3, 1, 3, 1, 3, 3]
      - [1, 1, 1, 5, 1, 5, 5, 5]
      - [1, 2, 3, 1, 6, 2, 3, 6]
      - [1, 2, 1, 5, 2, 10, 5, 10]
      - [1, 1, 3, 5, 3, 5, 15, 15]
      - [1, 2, 3, 5, 6, 10, 15, 30]
    ring_sum:
      - [1, 2, 3, 5, 6, 10, 15, 30]
      - [2, 1, 6, 10, 3, 5, 30, 15]
      - [3, 6, 1, 15, 2, 30, 5, 10]
      - [5, 10, 15, 1, 30, 2, 3, 6]
      - [6, 3, 2, 30, 1, 15, 10, 5]
      - [10, 5, 30, 2, 15, 1, 6, 3]
      - [15, 30, 5, 3, 10, 6, 1, 2]
      - [30, 15, 10, 6, 5, 3, 2, 1]
---
type: boolean.lattice
title: "Divisors of 12 are not a Boolean algebra"
source: Rybin, example 3.47 (n = 12; corrected)
input:
  divisors_of: 12
expect:
  lattice: true
  bottom: 1
  top: 12
  distributive: true
  complements: {1: [12], 2: [], 3: [4], 4: [3], 6: [], 12: [1]}
  boolean_algebra: false
  steps:
    join:
      - [1, 2, 3, 4, 6, 12]
      - [2, 2, 6, 4, 6, 12]
      - [3, 6, 3, 12, 6, 12]
      - [4, 4, 12, 4, 12, 12]
      - [6, 6, 6, 12, 6, 12]
      - [12, 12, 12, 12, 12, 12]
    meet:
      - [1, 1, 1, 1, 1, 1]
      - [1, 2, 1, 2, 2, 2]
      - [1, 1, 3, 1, 3, 3]
      - [1, 2, 1, 4, 2, 4]
      - [1, 2, 3, 2, 6, 6]
      - [1, 2, 3, 4, 6, 12]
reject:
  - {boolean_algebra: true}
---
type: boolean.lattice
title: "Subsets of a two-element set"
source: Rybin, example 3.46
input:
  order: {elements: [e, a, b, ab], pairs: [[e, a], [e, b], [a, ab], [b, ab]]}
expect:
  lattice: true
  bottom: e
  top: ab
  distributive: true
  complements: {e: [ab], a: [b], b: [a], ab: [e]}
  boolean_algebra: true
  steps:
    join:
      - [e, a, b, ab]
      - [a, a, ab, ab]
      - [b, ab, b, ab]
      - [ab, ab, ab, ab]
    meet:
      - [e, e, e, e]
      - [e, a, e, a]
      - [e, e, b, b]
      - [e, a, b, ab]
    ring_sum:
      - [e, a, b, ab]
      - [a, e, ab, b]
      - [b, ab, e, a]
      - [ab, b, a, e]
---
type: boolean.lattice
title: "The pentagon is not distributive"
input:
  order: {elements: [0, a, b, c, 1], pairs: [[0, a], [a, b], [b, 1], [0, c], [c, 1]]}
expect:
  lattice: true
  distributive: false
  complements: {0: [1], a: [c], b: [c], c: [a, b], 1: [0]}
  boolean_algebra: false
---
type: boolean.lattice
method: factorization
title: "Divisors of 18, by their prime factors"
input:
  divisors_of: 18
expect:
  complements: {1: [18], 2: [9], 3: [], 6: [], 9: [2], 18: [1]}
  boolean_algebra: false
