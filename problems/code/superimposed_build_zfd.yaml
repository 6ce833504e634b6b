type: code.superimposed_build_zfd
method: construction
title: The ternary code of nine words
source: 'Kautz and Singleton, §V.B'
input: {kind: reed_solomon, q: 3, k: 2, order: 2}
expect:
  length: 9
  size: 9
  order: 2
  words: ['001001001', '001010100', '001100010', '010001100', '010010010', '010100001', '100001010', '100010001', '100100100']
  steps:
    code:
      - ['001', '001', '001']
      - ['001', '010', '100']
      - ['001', '100', '010']
      - ['010', '001', '100']
      - ['010', '010', '010']
      - ['010', '100', '001']
      - ['100', '001', '010']
      - ['100', '010', '001']
      - ['100', '100', '100']
accept:
  - words: ['100000000', '010000000', '001000000', '000100000', '000010000', '000001000', '000000100', '000000010', '000000001']
reject:
  - {size: 12}
  - words: ['110000000', '011000000', '101000000', '000100000', '000010000', '000001000', '000000100', '000000010', '000000001']
---
type: code.superimposed_build_zfd
method: construction
title: The ternary code with three words added
source: 'Kautz and Singleton, §V.B'
input: {kind: reed_solomon, q: 3, k: 2, order: 2, augment: true}
expect:
  length: 9
  size: 12
  order: 2
  words: ['001001001', '001010100', '001100010', '010001100', '010010010', '010100001', '100001010', '100010001', '100100100', '111000000', '000111000', '000000111']
  steps:
    code:
      - ['001', '001', '001']
      - ['001', '010', '100']
      - ['001', '100', '010']
      - ['010', '001', '100']
      - ['010', '010', '010']
      - ['010', '100', '001']
      - ['100', '001', '010']
      - ['100', '010', '001']
      - ['100', '100', '100']
      - ['111', '000', '000']
      - ['000', '111', '000']
      - ['000', '000', '111']
---
type: code.superimposed_build_zfd
method: construction
title: GF(4) with the point at infinity
source: constructed
input: {kind: reed_solomon, q: 4, k: 2, order: 4}
expect:
  length: 20
  size: 16
  order: 4
  words: ['00010001000100011000', '00010010010010000100', '00010100100000100010', '00011000001001000001', '00100001100001000100', '00100010001000101000', '00100100000110000001', '00101000010000010010', '01000001001010000010', '01000010100000010001', '01000100010001001000', '01001000000100100100', '10000001010000100001', '10000010000101000010', '10000100001000010100', '10001000100010001000']
  steps:
    code:
      - ['0001', '0001', '0001', '0001', '1000']
      - ['0001', '0010', '0100', '1000', '0100']
      - ['0001', '0100', '1000', '0010', '0010']
      - ['0001', '1000', '0010', '0100', '0001']
      - ['0010', '0001', '1000', '0100', '0100']
      - ['0010', '0010', '0010', '0010', '1000']
      - ['0010', '0100', '0001', '1000', '0001']
      - ['0010', '1000', '0100', '0001', '0010']
      - ['0100', '0001', '0010', '1000', '0010']
      - ['0100', '0010', '1000', '0001', '0001']
      - ['0100', '0100', '0100', '0100', '1000']
      - ['0100', '1000', '0001', '0010', '0100']
      - ['1000', '0001', '0100', '0010', '0001']
      - ['1000', '0010', '0001', '0100', '0010']
      - ['1000', '0100', '0010', '0001', '0100']
      - ['1000', '1000', '1000', '1000', '1000']
---
type: code.superimposed_build_zfd
method: construction
title: Three information symbols
source: constructed
input: {kind: reed_solomon, q: 4, k: 3, order: 2}
expect:
  length: 20
  size: 64
  order: 2
---
type: code.superimposed_build_zfd
method: construction
title: Two rounds of composition
source: 'Kautz and Singleton, §V.C, formula (17); values constructed'
input: {kind: reed_solomon, q: 3, k: 2, order: 2, times: 2}
expect:
  length: 27
  size: 81
  order: 2
---
type: code.superimposed_build_zfd
method: construction
title: Composition with an inner code of length 9
source: 'Kautz and Singleton, §V.C, formula (16); values constructed'
input:
  kind: reed_solomon
  q: 11
  k: 2
  order: 2
  inner: ['001001001', '001010100', '001100010', '010001100', '010010010', '010100001', '100001010', '100010001', '100100100', '111000000', '000111000', '000000111']
expect:
  length: 27
  size: 121
  order: 2
---
type: code.superimposed_build_zfd
method: construction
title: 'Order 3, three rounds: size 2^sqrt(length)'
source: 'Kautz and Singleton, §VI.A, last paragraph'
input: {kind: reed_solomon, q: 4, k: 2, order: 3, times: 3}
expect:
  length: 256
  size: 65536
  order: 3
  words: null
---
type: code.superimposed_build_zfd
method: construction
title: One Latin square of order 6
source: constructed
input: {kind: latin_squares, q: 6}
expect:
  length: 18
  size: 36
  order: 2
---
type: code.superimposed_build_zfd
method: construction
title: Two orthogonal squares of order 3
source: constructed
input: {kind: latin_squares, q: 3, squares: [[[0, 1, 2], [1, 2, 0], [2, 0, 1]], [[0, 2, 1], [1, 0, 2], [2, 1, 0]]]}
expect:
  length: 12
  size: 9
  order: 3
  words: ['001001010100', '001010100010', '001100001001', '010001100001', '010010001100', '010100010010', '100001001010', '100010010001', '100100100100']
  steps:
    code:
      - ['001', '001', '010', '100']
      - ['001', '010', '100', '010']
      - ['001', '100', '001', '001']
      - ['010', '001', '100', '001']
      - ['010', '010', '001', '100']
      - ['010', '100', '010', '010']
      - ['100', '001', '001', '010']
      - ['100', '010', '010', '001']
      - ['100', '100', '100', '100']
---
type: code.superimposed_build_zfd
method: construction
title: The same squares raised to order 9
source: 'Kautz and Singleton, §V.C; values constructed'
input:
  kind: latin_squares
  q: 3
  squares: [[[0, 1, 2], [1, 2, 0], [2, 0, 1]], [[0, 2, 1], [1, 0, 2], [2, 1, 0]]]
  times: 2
expect:
  length: 48
  size: 81
  order: 3
---
type: code.superimposed_build_zfd
method: construction
title: The weight-3 words of the Hamming code of length 7
source: 'Kautz and Singleton, §V.A; nu constructed'
input: {kind: hamming, nu: 3}
expect:
  length: 7
  size: 7
  order: 2
  words: ['0010110', '0011001', '0100101', '0101010', '1000011', '1001100', '1110000']
  steps:
    code:
      - ['0010110']
      - ['0011001']
      - ['0100101']
      - ['0101010']
      - ['1000011']
      - ['1001100']
      - ['1110000']
---
type: code.superimposed_build_zfd
method: construction
title: A design with 13 points and blocks of 4
source: 'Kautz and Singleton, §V.D; design constructed'
input:
  kind: block_design
  points: 13
  blocks:
    - [1, 2, 4, 10]
    - [2, 3, 5, 11]
    - [3, 4, 6, 12]
    - [4, 5, 7, 13]
    - [1, 5, 6, 8]
    - [2, 6, 7, 9]
    - [3, 7, 8, 10]
    - [4, 8, 9, 11]
    - [5, 9, 10, 12]
    - [6, 10, 11, 13]
    - [1, 7, 11, 12]
    - [2, 8, 12, 13]
    - [1, 3, 9, 13]
expect:
  length: 13
  size: 13
  order: 3
  words: ['0000010001101', '0000100011010', '0001000110100', '0001101000001', '0010001101000', '0011010000010', '0100000100011', '0100011010000', '0110100000100', '1000001000110', '1000110100000', '1010000010001', '1101000001000']
  steps:
    code:
      - ['0000010001101']
      - ['0000100011010']
      - ['0001000110100']
      - ['0001101000001']
      - ['0010001101000']
      - ['0011010000010']
      - ['0100000100011']
      - ['0100011010000']
      - ['0110100000100']
      - ['1000001000110']
      - ['1000110100000']
      - ['1010000010001']
      - ['1101000001000']
