type: code.superimposed_search
method: covering
title: Within the order there is no false drop
source: 'Kautz and Singleton, §II.A; file constructed'
input:
  words: ['1101000', '0110100', '0011010', '0001101', '1000110', '0100011', '1010001']
  documents: [[1, 2], [2, 5], [3], [4, 7]]
  query: [2]
expect:
  query_word: '0110100'
  retrieved: [1, 2]
  false_drops: []
  steps:
    file:
      - [[1, 2], '1111100', 1, 1]
      - [[2, 5], '1110110', 1, 1]
      - [[3], '0011010', 0, 0]
      - [[4, 7], '1011101', 0, 0]
reject:
  - {retrieved: [1]}
  - {false_drops: [2]}
---
type: code.superimposed_search
method: covering
title: Three descriptors on a card give a false drop
source: 'Kautz and Singleton, §II.A; file constructed'
input:
  words: ['1101000', '0110100', '0011010', '0001101', '1000110', '0100011', '1010001']
  documents: [[1, 2], [1, 3, 4], [2, 6, 7], [5]]
  query: [2]
expect:
  query_word: '0110100'
  retrieved: [1, 2, 3]
  false_drops: [2]
  steps:
    file:
      - [[1, 2], '1111100', 1, 1]
      - [[1, 3, 4], '1111111', 1, 0]
      - [[2, 6, 7], '1110111', 1, 1]
      - [[5], '1000110', 0, 0]
