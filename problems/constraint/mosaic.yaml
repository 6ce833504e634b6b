type: constraint.mosaic
method: tss
title: "The field and templates of the paper, with an image of our own"
source: "Kryvyi, examples 41-43"
input:
  image: [[1, 1, 1], [1, 0, 1], [1, 0, 1], [1, 1, 1]]
  templates: [[[1, 1], [0, 1], [1, 1]], [[1, 1], [1, 0], [1, 1]], [[1, 0, 1], [1, 1, 1]], [[1, 1, 1], [1, 0, 1]]]
expect:
  solvable: true
  count: 4
  uses: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 0, 0]
  steps:
    placements:
      - [1, [1, 2, 5, 7, 8]]
      - [1, [2, 3, 6, 8, 9]]
      - [1, [4, 5, 8, 10, 11]]
      - [1, [5, 6, 9, 11, 12]]
      - [2, [1, 2, 4, 7, 8]]
      - [2, [2, 3, 5, 8, 9]]
      - [2, [4, 5, 7, 10, 11]]
      - [2, [5, 6, 8, 11, 12]]
      - [3, [1, 3, 4, 5, 6]]
      - [3, [4, 6, 7, 8, 9]]
      - [3, [7, 9, 10, 11, 12]]
      - [4, [1, 2, 3, 4, 6]]
      - [4, [4, 5, 6, 7, 9]]
      - [4, [7, 8, 9, 10, 12]]
    system:
      - [1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1]
      - [1, 1, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 1]
      - [0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1]
      - [0, 0, 1, 0, 1, 0, 1, 0, 1, 1, 0, 1, 1, 0, 1]
      - [1, 0, 1, 1, 0, 1, 1, 1, 1, 0, 0, 0, 1, 0, 0]
      - [0, 1, 0, 1, 0, 0, 0, 1, 1, 1, 0, 1, 1, 0, 1]
      - [1, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1, 0, 1, 1, 1]
      - [1, 1, 1, 0, 1, 1, 0, 1, 0, 1, 0, 0, 0, 1, 0]
      - [0, 1, 0, 1, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1]
      - [0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1]
      - [0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1]
      - [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 1]
---
type: constraint.mosaic
method: tss
title: "A linear mosaic that cannot be built"
source: constructed
input:
  image: [[1, 0, 1, 1]]
  templates: [[[1, 1]]]
expect:
  solvable: false
  count: 0
  uses: null
  steps:
    placements:
      - [1, [1, 2]]
      - [1, [2, 3]]
      - [1, [3, 4]]
    system:
      - [1, 0, 0, 1]
      - [1, 1, 0, 0]
      - [0, 1, 1, 1]
      - [0, 0, 1, 1]
---
type: constraint.mosaic
method: flint
title: Three colours
input:
  image: [[1, 2, 1]]
  templates: [[[1, 1]], [[2]]]
  modulus: 3
expect: {solvable: true, count: 9}
accept:
  - {uses: [2, 2, 1, 2, 1]}
reject:
  - {uses: [1, 1, 0, 0, 1]}
