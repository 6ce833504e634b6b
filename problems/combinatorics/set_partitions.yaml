type: combinatorics.set_partitions
method: moving_element
title: "Partitions of four elements"
source: Mozharov, algorithm 1.1, figure 1.2
input: {n: 4}
expect:
  count: 15
  partitions: [
    [[1, 2, 3, 4]], [[1, 2, 3], [4]], [[1, 2], [3], [4]], [[1, 2], [3, 4]], [[1, 2, 4], [3]],
    [[1, 4], [2], [3]], [[1], [2, 4], [3]], [[1], [2], [3, 4]], [[1], [2], [3], [4]], [[1], [2, 3], [4]],
    [[1], [2, 3, 4]], [[1, 4], [2, 3]], [[1, 3, 4], [2]], [[1, 3], [2, 4]], [[1, 3], [2], [4]]]
  steps:
    protocol:
      - [[[1, 2, 3, 4]]]
      - [[[1, 2, 3], [4]]]
      - [[[1, 2], [3], [4]]]
      - [[[1, 2], [3, 4]]]
      - [[[1, 2, 4], [3]]]
      - [[[1, 4], [2], [3]]]
      - [[[1], [2, 4], [3]]]
      - [[[1], [2], [3, 4]]]
      - [[[1], [2], [3], [4]]]
      - [[[1], [2, 3], [4]]]
      - [[[1], [2, 3, 4]]]
      - [[[1, 4], [2, 3]]]
      - [[[1, 3, 4], [2]]]
      - [[[1, 3], [2, 4]]]
      - [[[1, 3], [2], [4]]]
reject:
  - {count: 14}
  - {partitions: [[[1, 2, 3, 4]], [[1], [2], [3], [4]]]}
---
type: combinatorics.set_partitions
method: recursive
title: "Four elements in two blocks"
source: Mozharov, lab 1
input: {n: 4, k: 2}
expect:
  count: 7
  partitions: [
    [[1, 2, 3], [4]], [[1, 2, 4], [3]], [[1, 2], [3, 4]], [[1, 3, 4], [2]], [[1, 3], [2, 4]],
    [[1, 4], [2, 3]], [[1], [2, 3, 4]]]
  steps:
    protocol:
      - [[[1, 2, 3], [4]]]
      - [[[1, 2, 4], [3]]]
      - [[[1, 2], [3, 4]]]
      - [[[1, 3, 4], [2]]]
      - [[[1, 3], [2, 4]]]
      - [[[1, 4], [2, 3]]]
      - [[[1], [2, 3, 4]]]
---
type: combinatorics.set_partitions
title: "Blocks side by side are one partition"
input: {n: 3, k: 3}
expect: {count: 1, partitions: "(3)(1)(2)"}
---
type: combinatorics.set_partitions
title: "Thirty elements are counted, not listed"
input: {n: 30}
expect: {count: 846749014511809332450147}
