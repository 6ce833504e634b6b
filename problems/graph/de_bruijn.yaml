type: graph.de_bruijn
method: euler_path
title: Every word of length 3 over a, b
source: Rybin, examples 2.17, 2.18, table 2.11
input:
  alphabet: [a, b]
  length: 3
expect:
  arcs: [[aa, aa], [aa, ab], [ab, ba], [ab, bb], [ba, aa], [ba, ab], [bb, ba], [bb, bb]]
  exists: true
  word: aaababbbaa
  word_length: 10
  steps:
    arcs:
      - [aaa, [aa, aa]]
      - [aab, [aa, ab]]
      - [aba, [ab, ba]]
      - [abb, [ab, bb]]
      - [baa, [ba, aa]]
      - [bab, [ba, ab]]
      - [bba, [bb, ba]]
      - [bbb, [bb, bb]]
---
type: graph.de_bruijn
method: euler_path
title: Every bit string of length 4
source: Rybin, example 2.19, table 2.12
input:
  alphabet: ['0', '1']
  length: 4
expect:
  arcs: [['000', '000'], ['000', '001'], ['001', '010'], ['001', '011'], ['010', '100'], ['010', '101'], ['011', '110'], ['011', '111'], ['100', '000'], ['100', '001'], ['101', '010'], ['101', '011'], ['110', '100'], ['110', '101'], ['111', '110'], ['111', '111']]
  exists: true
  word: '0000101001101111000'
  word_length: 19
  steps:
    arcs:
      - ['0000', ['000', '000']]
      - ['0001', ['000', '001']]
      - ['0010', ['001', '010']]
      - ['0011', ['001', '011']]
      - ['0100', ['010', '100']]
      - ['0101', ['010', '101']]
      - ['0110', ['011', '110']]
      - ['0111', ['011', '111']]
      - ['1000', ['100', '000']]
      - ['1001', ['100', '001']]
      - ['1010', ['101', '010']]
      - ['1011', ['101', '011']]
      - ['1100', ['110', '100']]
      - ['1101', ['110', '101']]
      - ['1110', ['111', '110']]
      - ['1111', ['111', '111']]
---
type: graph.de_bruijn
method: euler_path
title: A genome from its reads
source: Rybin, example 2.20
input:
  words: [ACT, CTG, TGA, GAC, ACG, CGA]
expect:
  arcs: [[AC, CT], [CT, TG], [TG, GA], [GA, AC], [AC, CG], [CG, GA]]
  exists: true
  word: ACTGACGA
  word_length: 8
  steps:
    arcs:
      - [ACT, [AC, CT]]
      - [CTG, [CT, TG]]
      - [TGA, [TG, GA]]
      - [GAC, [GA, AC]]
      - [ACG, [AC, CG]]
      - [CGA, [CG, GA]]
---
type: graph.de_bruijn
title: Every pair of bits
source: constructed
input: {alphabet: ['0', '1'], length: 2}
expect: {word: '00110', word_length: 5}
accept:
  - {word: '10011'}
reject:
  - {word: '0011'}
