type: code.superimposed_check
method: covering
title: Eight words of weight 2
source: 'Kautz and Singleton, §I'
input: {words: ['1100000', '1010000', '0100100', '0011000', '0001100', '0010010', '0000101', '0000011']}
expect:
  zfd_order: 1
  ud_order: 2
  min_weight: 2
  max_overlap: 1
  guaranteed_order: 1
  false_drop: [2, [1, 4]]
  collision: [[2, 3], [1, 2, 3]]
  steps:
    overlaps:
      - [2, 1, 1, 0, 0, 0, 0, 0]
      - [1, 2, 0, 1, 0, 1, 0, 0]
      - [1, 0, 2, 0, 1, 0, 1, 0]
      - [0, 1, 0, 2, 1, 1, 0, 0]
      - [0, 0, 1, 1, 2, 0, 1, 0]
      - [0, 1, 0, 1, 0, 2, 0, 1]
      - [0, 0, 1, 0, 1, 0, 2, 1]
      - [0, 0, 0, 0, 0, 1, 1, 2]
accept:
  - {false_drop: [5, [3, 4]], collision: [[4, 7], [7, 5, 4]]}
reject:
  - {zfd_order: 2}
  - {false_drop: [2, [1, 3]]}
  - {false_drop: [2, [1, 4, 5]]}
  - {collision: [[1, 2], [2, 1]]}
---
type: code.superimposed_check
method: covering
title: Three unit vectors
source: 'Kautz and Singleton, §I'
input: {words: ['100', '010', '001']}
expect:
  zfd_order: 3
  ud_order: 3
  min_weight: 1
  max_overlap: 0
  guaranteed_order: 3
  false_drop: null
  collision: null
  steps:
    overlaps:
      - [1, 0, 0]
      - [0, 1, 0]
      - [0, 0, 1]
---
type: code.superimposed_check
method: sum_sets
title: The cyclic shifts of 1101000
source: 'Kautz and Singleton, §III, after theorem 1'
input: {words: ['1101000', '0110100', '0011010', '0001101', '1000110', '0100011', '1010001']}
expect:
  zfd_order: 2
  ud_order: 2
  min_weight: 3
  max_overlap: 1
  guaranteed_order: 2
  false_drop: [5, [1, 2, 3]]
  collision: [[1, 2, 3], [1, 2, 5]]
  steps:
    sums:
      - [7, 7, 0]
      - [21, 21, 0]
      - [35, 8, 0]
      - [35, 8, 8]
---
type: code.superimposed_check
method: sum_sets
title: UD of order 2 but not ZFD of order 2
source: 'Kautz and Singleton, §III, after theorem 1'
input: {words: ['1100', '0011', '0110']}
expect:
  zfd_order: 1
  ud_order: 2
  min_weight: 2
  max_overlap: 1
  guaranteed_order: 1
  false_drop: [3, [1, 2]]
  collision: [[1, 2], [1, 2, 3]]
  steps:
    sums:
      - [3, 3, 0]
      - [3, 3, 0]
      - [1, 1, 1]
---
type: code.superimposed_check
method: sum_sets
title: The ternary code with three words added
source: 'Kautz and Singleton, §V.B'
input:
  words: ['001001001', '001010100', '001100010', '010001100', '010010010', '010100001', '100001010', '100010001', '100100100', '111000000', '000111000', '000000111']
expect:
  zfd_order: 2
  ud_order: 2
  min_weight: 3
  max_overlap: 1
  guaranteed_order: 2
  false_drop: [11, [1, 2, 3]]
  collision: [[1, 2, 5], [1, 4, 5]]
  steps:
    sums:
      - [12, 12, 0]
      - [66, 66, 0]
      - [220, 109, 0]
      - [495, 46, 37]
