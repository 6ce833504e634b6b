type: code.superimposed_decode
method: covering
title: A sum of two words of a ZFD code
source: 'Kautz and Singleton, code of §V.B; sum constructed'
input:
  words: ['001001001', '001010100', '001100010', '010001100', '010010010', '010100001', '100001010', '100010001', '100100100']
  sum: '011110101'
  order: 2
expect:
  covered: [2, 6]
  decompositions: [[2, 6]]
  unique: true
  steps:
    cover:
      - ['001001001', 1]
      - ['001010100', 0]
      - ['001100010', 1]
      - ['010001100', 1]
      - ['010010010', 1]
      - ['010100001', 0]
      - ['100001010', 3]
      - ['100010001', 1]
      - ['100100100', 1]
reject:
  - {decompositions: [[2, 6], [2]]}
  - {unique: false}
---
type: code.superimposed_decode
method: covering
title: 'A UD code: three words are covered, one pair fits'
source: 'Kautz and Singleton, code of §I; sum constructed'
input:
  words: ['1100000', '1010000', '0100100', '0011000', '0001100', '0010010', '0000101', '0000011']
  sum: '1111000'
  order: 2
expect:
  covered: [1, 2, 4]
  decompositions: [[1, 4]]
  unique: true
  steps:
    cover:
      - ['1100000', 0]
      - ['1010000', 0]
      - ['0100100', 1]
      - ['0011000', 0]
      - ['0001100', 1]
      - ['0010010', 1]
      - ['0000101', 2]
      - ['0000011', 2]
---
type: code.superimposed_decode
method: covering
title: Beyond the order the sum is ambiguous
source: 'Kautz and Singleton, §III, after theorem 1'
input: {words: ['1100', '0011', '0110'], sum: '1111', order: 3}
expect:
  covered: [1, 2, 3]
  decompositions: [[1, 2], [1, 2, 3]]
  unique: false
  steps:
    cover:
      - ['1100', 0]
      - ['0011', 0]
      - ['0110', 0]
