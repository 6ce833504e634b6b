type: combinatorics.partition_lattice
method: blocks
title: "A refinement"
source: Mozharov, lab 1
input: {a: [[1], [2, 5], [4, 6], [3]], b: [[1, 2, 3, 5], [4, 6]]}
expect:
  refines: true
  meet: [[1], [2, 5], [3], [4, 6]]
  join: [[1, 2, 3, 5], [4, 6]]
reject:
  - {refines: false}
  - {join: [[1, 2, 3, 4, 5, 6]]}
---
type: combinatorics.partition_lattice
title: "Incomparable partitions"
source: constructed
input: {a: [[1, 2, 3], [4], [5]], b: [[1, 2], [3, 4], [5]]}
expect:
  refines: false
  meet: [[1, 2], [3], [4], [5]]
  join: [[1, 2, 3, 4], [5]]
