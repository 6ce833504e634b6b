type: combinatorics.knapsack
method: dynamic
title: "Unbounded knapsack"
source: Rybin, example 1.105, table 1.46
input: {weights: [2, 3, 4, 2], values: [5, 7, 6, 3], capacity: 9, unbounded: true}
expect:
  value: 22
  counts: [3, 1, 0, 0]
  steps:
    table:
      - [0]
      - [0]
      - [5]
      - [7]
      - [10]
      - [12]
      - [15]
      - [17]
      - [20]
      - [22]
---
type: combinatorics.knapsack
title: "0-1 knapsack"
source: Rybin, example 1.106, table 1.48 (corrected)
input: {weights: [2, 3, 2, 4, 1], values: [1, 2, 3, 1, 1], capacity: 6}
expect:
  value: 6
  counts: [0, 1, 1, 0, 1]
  steps:
    table:
      - [0, 1, 1, 1, 1, 1]
      - [0, 1, 2, 2, 3, 3]
      - [0, 3, 3, 4, 5, 5]
      - [0, 3, 3, 4, 5, 5]
      - [1, 3, 4, 4, 5, 6]
reject:
  - {counts: [1, 1, 1, 0, 0]}
  - {counts: [0, 0, 3, 0, 0]}
---
type: combinatorics.knapsack
title: Many best loads
input: {weights: [1, 2, 3], values: [1, 2, 3], capacity: 12, unbounded: true}
expect: {value: 12}
accept:
  - {counts: [1, 4, 1]}
---
type: combinatorics.knapsack
method: cp_sat
title: A capacity that no table can reach
input: {weights: [7, 11], values: [10, 15], capacity: 7*10^20 + 4, unbounded: true}
expect: {value: 1000000000000000000005}
