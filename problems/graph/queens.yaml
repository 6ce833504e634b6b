type: graph.queens
method: backtracking
title: Four queens
source: Rybin, problem 2.6, table 2.30
input:
  n: 4
  all: true
expect:
  exists: true
  count: 2
  placement: [2, 4, 1, 3]
  all_placements: [[2, 4, 1, 3], [3, 1, 4, 2]]
  steps:
    search:
      - [[1], [1, 3], [1, 4], [1, 4, 2]]
      - [[2], [2, 4], [2, 4, 1], [2, 4, 1, 3]]
      - [[3], [3, 1], [3, 1, 4], [3, 1, 4, 2]]
      - [[4], [4, 1], [4, 1, 3], [4, 2]]
accept:
  - {placement: [3, 1, 4, 2]}
reject:
  - {placement: [1, 3, 2, 4]}
---
type: graph.queens
method: bit_masks
title: Eight queens
input: {n: 8}
expect: {exists: true, count: 92}
---
type: graph.queens
title: Three queens do not fit
input: {n: 3}
expect: {exists: false, count: 0, placement: null}
