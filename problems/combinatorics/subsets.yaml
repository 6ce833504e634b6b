type: combinatorics.subsets
method: lexicographic
title: "Four out of six"
source: Rybin, example 1.89, table 1.39
input: {n: 6, k: 4}
expect:
  count: 15
  subsets: [
    [1, 2, 3, 4], [1, 2, 3, 5], [1, 2, 3, 6], [1, 2, 4, 5], [1, 2, 4, 6], [1, 2, 5, 6], [1, 3, 4, 5],
    [1, 3, 4, 6], [1, 3, 5, 6], [1, 4, 5, 6], [2, 3, 4, 5], [2, 3, 4, 6], [2, 3, 5, 6], [2, 4, 5, 6],
    [3, 4, 5, 6]]
  steps:
    protocol:
      - [4, [1, 2, 3, 4]]
      - [4, [1, 2, 3, 5]]
      - [4, [1, 2, 3, 6]]
      - [3, [1, 2, 4, 5]]
      - [4, [1, 2, 4, 6]]
      - [3, [1, 2, 5, 6]]
      - [2, [1, 3, 4, 5]]
      - [4, [1, 3, 4, 6]]
      - [3, [1, 3, 5, 6]]
      - [2, [1, 4, 5, 6]]
      - [1, [2, 3, 4, 5]]
      - [4, [2, 3, 4, 6]]
      - [3, [2, 3, 5, 6]]
      - [2, [2, 4, 5, 6]]
      - [1, [3, 4, 5, 6]]
reject:
  - {count: 360}
  - {subsets: [[1, 2, 3, 4], [3, 4, 5, 6]]}
---
type: combinatorics.subsets
method: binary
title: "Subsets of three letters by binary counting"
source: Rybin, example 1.90
input: {elements: [a, b, c]}
expect:
  count: 8
  subsets: [[], [c], [b], [b, c], [a], [a, c], [a, b], [a, b, c]]
  steps:
    protocol:
      - [[], "000"]
      - [[c], "001"]
      - [[b], "010"]
      - [[b, c], "011"]
      - [[a], "100"]
      - [[a, c], "101"]
      - [[a, b], "110"]
      - [[a, b, c], "111"]
---
type: combinatorics.subsets
method: gray
title: "Four balls, one move at a time"
source: Rybin, example 1.91, table 1.40
input: {n: 4, start: full}
expect:
  count: 16
  subsets: [
    [1, 2, 3, 4], [1, 2, 3], [1, 2], [1, 2, 4], [1, 4], [1], [1, 3], [1, 3, 4], [3, 4], [3], [], [4],
    [2, 4], [2], [2, 3], [2, 3, 4]]
  steps:
    protocol:
      - [[1, 2, 3, 4], "0000", "0000"]
      - [[1, 2, 3], "0001", "0001"]
      - [[1, 2], "0011", "0010"]
      - [[1, 2, 4], "0010", "0011"]
      - [[1, 4], "0110", "0100"]
      - [[1], "0111", "0101"]
      - [[1, 3], "0101", "0110"]
      - [[1, 3, 4], "0100", "0111"]
      - [[3, 4], "1100", "1000"]
      - [[3], "1101", "1001"]
      - [[], "1111", "1010"]
      - [[4], "1110", "1011"]
      - [[2, 4], "1010", "1100"]
      - [[2], "1011", "1101"]
      - [[2, 3], "1001", "1110"]
      - [[2, 3, 4], "1000", "1111"]
---
type: combinatorics.subsets
method: sweep
title: "Four balls by repeated sweeps"
source: Rybin, example 1.92
input: {n: 4, start: full}
expect:
  count: 16
  subsets: [
    [1, 2, 3, 4], [1, 2, 3], [1, 2], [1], [], [4], [3, 4], [2, 3, 4], [2, 3], [2], [2, 4], [1, 2, 4],
    [1, 4], [1, 3, 4], [1, 3], [3]]
  steps:
    protocol:
      - [[1, 2, 3, 4], "0000"]
      - [[1, 2, 3], "0001"]
      - [[1, 2], "0011"]
      - [[1], "0111"]
      - [[], "1111"]
      - [[4], "1110"]
      - [[3, 4], "1100"]
      - [[2, 3, 4], "1000"]
      - [[2, 3], "1001"]
      - [[2], "1011"]
      - [[2, 4], "1010"]
      - [[1, 2, 4], "0010"]
      - [[1, 4], "0110"]
      - [[1, 3, 4], "0100"]
      - [[1, 3], "0101"]
      - [[3], "1101"]
---
type: combinatorics.subsets
method: sweep
title: "Three balls: the sweeps stall after seven subsets"
source: Rybin, problem 1.17
input: {n: 3, start: full}
expect:
  count: 8
  subsets: [[1, 2, 3], [1, 2], [1], [], [3], [2, 3], [2], [1, 3]]
  steps:
    protocol:
      - [[1, 2, 3], "000"]
      - [[1, 2], "001"]
      - [[1], "011"]
      - [[], "111"]
      - [[3], "110"]
      - [[2, 3], "100"]
      - [[2], "101"]
---
type: combinatorics.subsets
title: "The subsets of 100 elements are counted, not listed"
input: {n: 100}
expect: {count: 1267650600228229401496703205376}
