type: code.superimposed_build_ud
method: construction
title: 'Pairwise composition, nine words'
source: 'Kautz and Singleton, §VI.C'
input: {kind: pairwise}
expect:
  length: 7
  size: 9
  order: 2
  words: ['0010011', '0010100', '0011000', '0100010', '0100101', '0101000', '1000010', '1000100', '1001001']
  steps:
    code:
      - ['001', '001', '1']
      - ['001', '010', '0']
      - ['001', '100', '0']
      - ['010', '001', '0']
      - ['010', '010', '1']
      - ['010', '100', '0']
      - ['100', '001', '0']
      - ['100', '010', '0']
      - ['100', '100', '1']
accept:
  - words: ['1100100', '0010100', '0001100', '0100010', '1010010', '0001010', '0100001', '0010001', '1001001']
reject:
  - {length: 6}
  - words: ['0010010', '0010100', '0011000', '0100010', '0100100', '0101000', '1000010', '1000100', '1001000']
---
type: code.superimposed_build_ud
method: construction
title: 'Pairwise composition, 81 words'
source: 'Kautz and Singleton, §VI.C, p = 2'
input: {kind: pairwise, times: 2}
expect:
  length: 17
  size: 81
  order: 2
  steps:
    code:
      - ['0010011', '0010011', '111']
      - ['0010011', '0010100', '100']
      - ['0010011', '0011000', '100']
      - ['0010011', '0100010', '001']
      - ['0010011', '0100101', '010']
      - ['0010011', '0101000', '000']
      - ['0010011', '1000010', '001']
      - ['0010011', '1000100', '000']
      - ['0010011', '1001001', '010']
      - ['0010100', '0010011', '100']
      - ['0010100', '0010100', '111']
      - ['0010100', '0011000', '100']
      - ['0010100', '0100010', '000']
      - ['0010100', '0100101', '001']
      - ['0010100', '0101000', '010']
      - ['0010100', '1000010', '010']
      - ['0010100', '1000100', '001']
      - ['0010100', '1001001', '000']
      - ['0011000', '0010011', '100']
      - ['0011000', '0010100', '100']
      - ['0011000', '0011000', '111']
      - ['0011000', '0100010', '010']
      - ['0011000', '0100101', '000']
      - ['0011000', '0101000', '001']
      - ['0011000', '1000010', '000']
      - ['0011000', '1000100', '010']
      - ['0011000', '1001001', '001']
      - ['0100010', '0010011', '001']
      - ['0100010', '0010100', '000']
      - ['0100010', '0011000', '010']
      - ['0100010', '0100010', '111']
      - ['0100010', '0100101', '100']
      - ['0100010', '0101000', '100']
      - ['0100010', '1000010', '001']
      - ['0100010', '1000100', '010']
      - ['0100010', '1001001', '000']
      - ['0100101', '0010011', '010']
      - ['0100101', '0010100', '001']
      - ['0100101', '0011000', '000']
      - ['0100101', '0100010', '100']
      - ['0100101', '0100101', '111']
      - ['0100101', '0101000', '100']
      - ['0100101', '1000010', '000']
      - ['0100101', '1000100', '001']
      - ['0100101', '1001001', '010']
      - ['0101000', '0010011', '000']
      - ['0101000', '0010100', '010']
      - ['0101000', '0011000', '001']
      - ['0101000', '0100010', '100']
      - ['0101000', '0100101', '100']
      - ['0101000', '0101000', '111']
      - ['0101000', '1000010', '010']
      - ['0101000', '1000100', '000']
      - ['0101000', '1001001', '001']
      - ['1000010', '0010011', '001']
      - ['1000010', '0010100', '010']
      - ['1000010', '0011000', '000']
      - ['1000010', '0100010', '001']
      - ['1000010', '0100101', '000']
      - ['1000010', '0101000', '010']
      - ['1000010', '1000010', '111']
      - ['1000010', '1000100', '100']
      - ['1000010', '1001001', '100']
      - ['1000100', '0010011', '000']
      - ['1000100', '0010100', '001']
      - ['1000100', '0011000', '010']
      - ['1000100', '0100010', '010']
      - ['1000100', '0100101', '001']
      - ['1000100', '0101000', '000']
      - ['1000100', '1000010', '100']
      - ['1000100', '1000100', '111']
      - ['1000100', '1001001', '100']
      - ['1001001', '0010011', '010']
      - ['1001001', '0010100', '000']
      - ['1001001', '0011000', '001']
      - ['1001001', '0100010', '000']
      - ['1001001', '0100101', '010']
      - ['1001001', '0101000', '001']
      - ['1001001', '1000010', '100']
      - ['1001001', '1000100', '100']
      - ['1001001', '1001001', '111']
---
type: code.superimposed_build_ud
method: construction
title: From the double-error BCH code of length 7
source: 'Kautz and Singleton, §VI.A; mu constructed'
input: {kind: parity_check, mu: 3}
expect:
  length: 12
  size: 7
  order: 2
  words: ['001001110110', '010011101100', '011100100011', '100101011010', '101110010001', '110111001000', '111010000101']
  steps:
    code:
      - ['001001', '110110']
      - ['010011', '101100']
      - ['011100', '100011']
      - ['100101', '011010']
      - ['101110', '010001']
      - ['110111', '001000']
      - ['111010', '000101']
---
type: code.superimposed_build_ud
method: construction
title: From the triple-error BCH code of length 15
source: 'Kautz and Singleton, §VI.A; mu constructed'
input: {kind: parity_check, mu: 4, order: 3}
expect:
  length: 264
  size: 15
  order: 3
---
type: code.superimposed_build_ud
method: construction
title: From the repetition code of length 5
source: constructed
input: {kind: parity_check, rows: ['1000', '0100', '0010', '0001', '1111']}
expect:
  length: 8
  size: 5
  order: 2
  words: ['00011110', '00101101', '01001011', '10000111', '11110000']
  steps:
    code:
      - ['0001', '1110']
      - ['0010', '1101']
      - ['0100', '1011']
      - ['1000', '0111']
      - ['1111', '0000']
---
type: code.superimposed_build_ud
method: construction
title: The plane of order 2
source: 'Kautz and Singleton, §VI.B, k = 3'
input: {kind: projective_plane, q: 2}
expect:
  length: 14
  size: 21
  order: 2
  words: ['00000010000010', '00000010000100', '00000010010000', '00000100000001', '00000100000010', '00000101000000', '00001000000001', '00001000000100', '00001000100000', '00010000010000', '00010000100000', '00010001000000', '00100000000001', '00100000001000', '00100000010000', '01000000000100', '01000000001000', '01000001000000', '10000000000010', '10000000001000', '10000000100000']
  steps:
    code:
      - ['0000001', '0000010']
      - ['0000001', '0000100']
      - ['0000001', '0010000']
      - ['0000010', '0000001']
      - ['0000010', '0000010']
      - ['0000010', '1000000']
      - ['0000100', '0000001']
      - ['0000100', '0000100']
      - ['0000100', '0100000']
      - ['0001000', '0010000']
      - ['0001000', '0100000']
      - ['0001000', '1000000']
      - ['0010000', '0000001']
      - ['0010000', '0001000']
      - ['0010000', '0010000']
      - ['0100000', '0000100']
      - ['0100000', '0001000']
      - ['0100000', '1000000']
      - ['1000000', '0000010']
      - ['1000000', '0001000']
      - ['1000000', '0100000']
---
type: code.superimposed_build_ud
method: construction
title: The Petersen graph
source: 'Kautz and Singleton, §VI.B, figure 2'
input:
  kind: graph
  graph:
    vertices: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    edges: [[1, 2], [1, 5], [1, 6], [2, 3], [2, 7], [3, 4], [3, 8], [4, 5], [4, 9], [5, 10], [6, 8], [6, 9], [7, 9], [7, 10], [8, 10]]
expect:
  length: 10
  size: 15
  order: 2
  words: ['0000000101', '0000001001', '0000001010', '0000010010', '0000010100', '0000100001', '0001000010', '0001100000', '0010000100', '0011000000', '0100001000', '0110000000', '1000010000', '1000100000', '1100000000']
  steps:
    code:
      - ['0000000101']
      - ['0000001001']
      - ['0000001010']
      - ['0000010010']
      - ['0000010100']
      - ['0000100001']
      - ['0001000010']
      - ['0001100000']
      - ['0010000100']
      - ['0011000000']
      - ['0100001000']
      - ['0110000000']
      - ['1000010000']
      - ['1000100000']
      - ['1100000000']
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 5'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 5}
expect:
  length: 5
  size: 5
  order: 2
  steps:
    code:
      - ['00011']
      - ['00110']
      - ['01100']
      - ['10001']
      - ['11000']
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 10'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 10}
expect:
  length: 10
  size: 15
  order: 2
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 15'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 15}
expect:
  length: 15
  size: 25
  order: 2
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 20 (the paper has only 35)'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 20}
expect:
  length: 20
  size: 40
  order: 2
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 25 (the paper has only 50)'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 25}
expect:
  length: 25
  size: 55
  order: 2
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 30 (the paper has only 70)'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 30}
expect:
  length: 30
  size: 75
  order: 2
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 35'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 35}
expect:
  length: 35
  size: 95
  order: 2
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 40'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 40}
expect:
  length: 40
  size: 120
  order: 2
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 45'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 45}
expect:
  length: 45
  size: 145
  order: 2
---
type: code.superimposed_build_ud
method: construction
title: 'Table 1, length 50'
source: 'Kautz and Singleton, table 1'
input: {kind: moore, length: 50}
expect:
  length: 50
  size: 175
  order: 2
