type: combinatorics.hanoi
method: gray
title: "Three rings"
source: Rybin, section 1.6.9.1
input: {n: 3}
expect:
  count: 7
  moves: [[1, f, t], [2, f, r], [1, t, r], [3, f, t], [1, r, f], [2, r, t], [1, f, t]]
  steps:
    protocol:
      - ["001", 1, f, t]
      - ["011", 2, f, r]
      - ["010", 1, t, r]
      - ["110", 3, f, t]
      - ["111", 1, r, f]
      - ["101", 2, r, t]
      - ["100", 1, f, t]
reject:
  - {count: 8}
  - {moves: [[1, f, r], [2, f, t], [1, r, t], [3, f, r], [1, t, f], [2, t, r], [1, f, r]]}
---
type: combinatorics.hanoi
title: "Two rings on named pegs"
source: constructed
input: {n: 2, pegs: [A, C, B]}
expect:
  count: 3
  moves: [[1, A, B], [2, A, C], [1, B, C]]
  steps:
    protocol:
      - ["01", 1, A, B]
      - ["11", 2, A, C]
      - ["10", 1, B, C]
