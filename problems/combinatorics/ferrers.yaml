type: combinatorics.ferrers
method: diagram
title: "Conjugate of 4+3+3+2"
source: Rybin, example 1.102
input: {partition: [4, 3, 3, 2]}
expect:
  conjugate: [4, 4, 3, 1]
  durfee: 3
  self_conjugate: false
  to_distinct: null
  to_odd: null
  steps:
    diagram:
      - [1, 1, 1, 1]
      - [1, 1, 1, null]
      - [1, 1, 1, null]
      - [1, 1, null, null]
accept:
  - {conjugate: 1 + 3 + 4 + 4}
reject:
  - {conjugate: [4, 3, 1]}
  - {durfee: 2}
---
type: combinatorics.ferrers
title: "Odd parts to distinct parts"
source: Rybin, example 1.103; Mozharov, theorem 1.4
input: {partition: [7, 5, 5, 3, 3, 1, 1, 1]}
expect:
  conjugate: [8, 5, 5, 3, 3, 1, 1]
  durfee: 3
  self_conjugate: false
  to_distinct: [10, 7, 6, 2, 1]
  to_odd: null
  steps:
    diagram:
      - [1, 1, 1, 1, 1, 1, 1]
      - [1, 1, 1, 1, 1, null, null]
      - [1, 1, 1, 1, 1, null, null]
      - [1, 1, 1, null, null, null, null]
      - [1, 1, 1, null, null, null, null]
      - [1, null, null, null, null, null, null]
      - [1, null, null, null, null, null, null]
      - [1, null, null, null, null, null, null]
---
type: combinatorics.ferrers
title: "And back"
source: Mozharov, theorem 1.4
input: {partition: [10, 7, 6, 2, 1]}
expect:
  conjugate: [5, 4, 3, 3, 3, 3, 2, 1, 1, 1]
  durfee: 3
  self_conjugate: false
  to_distinct: null
  to_odd: [7, 5, 5, 3, 3, 1, 1, 1]
