type: combinatorics.integer_partitions
method: reverse_lexicographic
title: "Partitions of 7"
source: Mozharov, algorithm 1.2, figure 1.3; Rybin, example 1.101 (corrected)
input: {n: 7}
expect:
  count: 15
  partitions: [
    [7], [6, 1], [5, 2], [5, 1, 1], [4, 3], [4, 2, 1], [4, 1, 1, 1], [3, 3, 1], [3, 2, 2], [3, 2, 1, 1],
    [3, 1, 1, 1, 1], [2, 2, 2, 1], [2, 2, 1, 1, 1], [2, 1, 1, 1, 1, 1], [1, 1, 1, 1, 1, 1, 1]]
  steps:
    protocol:
      - [[7]]
      - [[6, 1]]
      - [[5, 2]]
      - [[5, 1, 1]]
      - [[4, 3]]
      - [[4, 2, 1]]
      - [[4, 1, 1, 1]]
      - [[3, 3, 1]]
      - [[3, 2, 2]]
      - [[3, 2, 1, 1]]
      - [[3, 1, 1, 1, 1]]
      - [[2, 2, 2, 1]]
      - [[2, 2, 1, 1, 1]]
      - [[2, 1, 1, 1, 1, 1]]
      - [[1, 1, 1, 1, 1, 1, 1]]
reject:
  - {count: 14}
---
type: combinatorics.integer_partitions
title: "Partitions of 9"
source: Rybin, example 1.104, table 1.44 (corrected and completed)
input: {n: 9}
expect:
  count: 30
  partitions: [
    [9], [8, 1], [7, 2], [7, 1, 1], [6, 3], [6, 2, 1], [6, 1, 1, 1], [5, 4], [5, 3, 1], [5, 2, 2],
    [5, 2, 1, 1], [5, 1, 1, 1, 1], [4, 4, 1], [4, 3, 2], [4, 3, 1, 1], [4, 2, 2, 1], [4, 2, 1, 1, 1],
    [4, 1, 1, 1, 1, 1], [3, 3, 3], [3, 3, 2, 1], [3, 3, 1, 1, 1], [3, 2, 2, 2], [3, 2, 2, 1, 1],
    [3, 2, 1, 1, 1, 1], [3, 1, 1, 1, 1, 1, 1], [2, 2, 2, 2, 1], [2, 2, 2, 1, 1, 1],
    [2, 2, 1, 1, 1, 1, 1], [2, 1, 1, 1, 1, 1, 1, 1], [1, 1, 1, 1, 1, 1, 1, 1, 1]]
  steps:
    protocol:
      - [[9]]
      - [[8, 1]]
      - [[7, 2]]
      - [[7, 1, 1]]
      - [[6, 3]]
      - [[6, 2, 1]]
      - [[6, 1, 1, 1]]
      - [[5, 4]]
      - [[5, 3, 1]]
      - [[5, 2, 2]]
      - [[5, 2, 1, 1]]
      - [[5, 1, 1, 1, 1]]
      - [[4, 4, 1]]
      - [[4, 3, 2]]
      - [[4, 3, 1, 1]]
      - [[4, 2, 2, 1]]
      - [[4, 2, 1, 1, 1]]
      - [[4, 1, 1, 1, 1, 1]]
      - [[3, 3, 3]]
      - [[3, 3, 2, 1]]
      - [[3, 3, 1, 1, 1]]
      - [[3, 2, 2, 2]]
      - [[3, 2, 2, 1, 1]]
      - [[3, 2, 1, 1, 1, 1]]
      - [[3, 1, 1, 1, 1, 1, 1]]
      - [[2, 2, 2, 2, 1]]
      - [[2, 2, 2, 1, 1, 1]]
      - [[2, 2, 1, 1, 1, 1, 1]]
      - [[2, 1, 1, 1, 1, 1, 1, 1]]
      - [[1, 1, 1, 1, 1, 1, 1, 1, 1]]
---
type: combinatorics.integer_partitions
title: "Odd parts only"
source: constructed
input: {n: 8, only: odd}
expect:
  count: 6
  partitions: [[7, 1], [5, 3], [5, 1, 1, 1], [3, 3, 1, 1], [3, 1, 1, 1, 1, 1], [1, 1, 1, 1, 1, 1, 1, 1]]
  steps:
    protocol:
      - [[7, 1]]
      - [[5, 3]]
      - [[5, 1, 1, 1]]
      - [[3, 3, 1, 1]]
      - [[3, 1, 1, 1, 1, 1]]
      - [[1, 1, 1, 1, 1, 1, 1, 1]]
---
type: combinatorics.integer_partitions
title: "Three parts, none above 4"
source: constructed
input: {n: 8, parts: 3, max_part: 4}
expect:
  count: 3
  partitions: [[4, 3, 1], [4, 2, 2], [3, 3, 2]]
  steps:
    protocol:
      - [[4, 3, 1]]
      - [[4, 2, 2]]
      - [[3, 3, 2]]
---
type: combinatorics.integer_partitions
title: "The partitions of 200 are counted, not listed"
input: {n: 200}
expect: {count: 3972999029388}
