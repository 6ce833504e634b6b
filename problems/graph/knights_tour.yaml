type: graph.knights_tour
method: warnsdorff
title: A 5 by 5 board from a corner
source: constructed
input:
  rows: 5
  columns: 5
expect:
  exists: true
  tour: [[1, 1], [2, 3], [1, 5], [3, 4], [5, 5], [4, 3], [5, 1], [3, 2], [1, 3], [2, 1], [4, 2], [5, 4], [3, 5], [1, 4], [2, 2], [4, 1], [5, 3], [4, 5], [2, 4], [1, 2], [3, 1], [5, 2], [3, 3], [2, 5], [4, 4]]
  steps:
    board:
      - [1, 20, 9, 14, 3]
      - [10, 15, 2, 19, 24]
      - [21, 8, 23, 4, 13]
      - [16, 11, 6, 25, 18]
      - [7, 22, 17, 12, 5]
---
type: graph.knights_tour
method: warnsdorff
title: The chessboard
source: Rybin, example 2.82
input:
  rows: 8
  columns: 8
  start: [1, 1]
expect:
  exists: true
  tour: [[1, 1], [2, 3], [1, 5], [2, 7], [4, 8], [6, 7], [8, 8], [7, 6], [6, 8], [8, 7], [7, 5], [8, 3], [7, 1], [5, 2], [3, 1], [1, 2], [2, 4], [1, 6], [2, 8], [3, 6], [1, 7], [3, 8], [5, 7], [7, 8], [8, 6], [7, 4], [8, 2], [6, 1], [4, 2], [2, 1], [1, 3], [3, 2], [5, 1], [6, 3], [8, 4], [7, 2], [5, 3], [4, 1], [2, 2], [1, 4], [3, 3], [2, 5], [4, 4], [6, 5], [4, 6], [3, 4], [5, 5], [4, 3], [6, 2], [8, 1], [7, 3], [5, 4], [3, 5], [4, 7], [2, 6], [1, 8], [3, 7], [4, 5], [6, 4], [5, 6], [7, 7], [5, 8], [6, 6], [8, 5]]
---
type: graph.knights_tour
method: cp_sat
title: A 3 by 3 board without its centre
input: {rows: 3, columns: 3, removed: [[2, 2]]}
expect: {exists: true}
accept:
  - {tour: [[1, 1], [3, 2], [1, 3], [2, 1], [3, 3], [1, 2], [3, 1], [2, 3]]}
  - {tour: [[1, 1], [2, 3], [3, 1], [1, 2], [3, 3], [2, 1], [1, 3], [3, 2]]}
reject:
  - {tour: [[1, 1], [2, 3], [3, 1], [1, 2]]}
  - {tour: [[2, 3], [3, 1], [1, 2], [3, 3], [2, 1], [1, 3], [3, 2], [1, 1]]}
---
type: graph.knights_tour
title: An odd board from a square of the rarer colour
input: {rows: 7, columns: 7, start: [1, 2]}
expect: {exists: false, tour: null}
