type: combinatorics.matroid_greedy
method: greedy
title: "At most one entry per column"
source: Mozharov, lab 3, problem 1
input:
  elements: [a11, a12, a13, a21, a22, a23, a31, a32, a33]
  blocks: [[a11, a21, a31], [a12, a22, a32], [a13, a23, a33]]
  weights: {a11: 7, a12: 5, a13: 1, a21: 3, a22: 4, a23: 3, a31: 2, a32: 3, a33: 1}
expect:
  weight: 15
  base: [a11, a12, a23]
  greedy_weight: 15
  steps:
    protocol:
      - [a11, 7, 1, [a11]]
      - [a12, 5, 1, [a11, a12]]
      - [a22, 4, 0, [a11, a12]]
      - [a21, 3, 0, [a11, a12]]
      - [a23, 3, 1, [a11, a12, a23]]
      - [a32, 3, 0, [a11, a12, a23]]
      - [a31, 2, 0, [a11, a12, a23]]
      - [a13, 1, 0, [a11, a12, a23]]
      - [a33, 1, 0, [a11, a12, a23]]
---
type: combinatorics.matroid_greedy
title: "At most one per row and column: greed fails"
source: Mozharov, lab 3, problem 2
input:
  elements: [a11, a12, a13, a21, a22, a23, a31, a32, a33]
  independent: [
    [a11, a22, a33], [a11, a23, a32], [a12, a21, a33], [a12, a23, a31], [a13, a21, a32], [a13, a22, a31]]
  weights: {a11: 7, a12: 5, a13: 1, a21: 3, a22: 4, a23: 3, a31: 2, a32: 3, a33: 1}
expect:
  weight: 13
  base: [a11, a23, a32]
  greedy_weight: 12
  steps:
    protocol:
      - [a11, 7, 1, [a11]]
      - [a12, 5, 0, [a11]]
      - [a22, 4, 1, [a11, a22]]
      - [a21, 3, 0, [a11, a22]]
      - [a23, 3, 0, [a11, a22]]
      - [a32, 3, 0, [a11, a22]]
      - [a31, 2, 0, [a11, a22]]
      - [a13, 1, 0, [a11, a22]]
      - [a33, 1, 1, [a11, a22, a33]]
---
type: combinatorics.matroid_greedy
method: gauss
title: "Heaviest independent columns"
source: constructed
input: {matrix: [[1, 2, 0, 1, 1], [1, 2, 1, 2, 0], [0, 0, 1, 1, 3]], weights: [9, 8, 6, 5, 2]}
expect:
  weight: 17
  base: [1, 3, 5]
  greedy_weight: 17
  steps:
    elimination:
      - [1, 9, [1, 1, 0], 1]
      - [2, 8, [0, 0, 0], null]
      - [3, 6, [0, 1, 1], 2]
      - [4, 5, [0, 0, 0], null]
      - [5, 2, [0, 0, 4], 3]
---
type: combinatorics.matroid_greedy
title: "Cheapest spanning tree"
source: constructed
input: {graph: {edges: [[a, b, 4], [b, c, 1], [a, c, 2], [c, d, 5], [b, d, 3]]}, goal: min}
expect:
  weight: 6
  base: [2, 3, 5]
  greedy_weight: 6
  steps:
    protocol:
      - [2, 1, 1, [2]]
      - [3, 2, 1, [2, 3]]
      - [5, 3, 1, [2, 3, 5]]
      - [1, 4, 0, [2, 3, 5]]
      - [4, 5, 0, [2, 3, 5]]
---
type: combinatorics.matroid_greedy
method: alternating_paths
title: "Jobs for three workers"
source: constructed
input: {family: [[a, b], [a, c], [c, d]], weights: {a: 9, b: 7, c: 5, d: 2}}
expect:
  weight: 21
  base: [a, b, c]
  greedy_weight: 21
  assignment: {b: 1, a: 2, c: 3}
  steps:
    paths:
      - [a, 9, [a, 1], [a, null, null]]
      - [b, 7, [b, 1, a, 2], [b, a, null]]
      - [c, 5, [c, 3], [b, a, c]]
      - [d, 2, null, [b, a, c]]
---
type: combinatorics.matroid_greedy
method: alternating_paths
title: "Unit jobs with deadlines"
source: constructed
input: {deadlines: [2, 1, 2, 1, 3], weights: [10, 4, 6, 5, 3]}
expect:
  weight: 19
  base: [1, 3, 5]
  greedy_weight: 19
  assignment: {3: 1, 1: 2, 5: 3}
  penalty: 9
  steps:
    paths:
      - [1, 10, [1, 1], [1, null, null]]
      - [3, 6, [3, 1, 1, 2], [3, 1, null]]
      - [4, 5, null, [3, 1, null]]
      - [2, 4, null, [3, 1, null]]
      - [5, 3, [5, 3], [3, 1, 5]]
accept:
  - {assignment: {1: 1, 3: 2, 5: 3}, base: [5, 3, 1]}
reject:
  - {base: [1, 3, 4]}
  - {base: [1, 4, 5]}
  - {assignment: {1: 3, 3: 2, 5: 1}}
---
type: combinatorics.matroid_greedy
method: flint
title: Columns modulo 2, with equal weights
input: {matrix: [[1, 0, 1], [0, 1, 1], [1, 1, 0]], modulus: 2, weights: [3, 2, 2]}
expect: {weight: 5, base: [1, 2]}
accept:
  - {base: [1, 3]}
---
type: combinatorics.matroid_greedy
title: Time to spare
input: {deadlines: [4, 1], weights: [1, 2]}
expect: {weight: 3, penalty: 0}
accept:
  - {assignment: {1: 4, 2: 1}}
