type: combinatorics.special_number
method: recurrence
title: "Pascal's triangle"
source: Rybin, figure 1.8
input: {kind: binomial, n: 7, k: 3}
expect:
  value: 35
  steps:
    table:
      - [1, null, null, null, null, null, null, null]
      - [1, 1, null, null, null, null, null, null]
      - [1, 2, 1, null, null, null, null, null]
      - [1, 3, 3, 1, null, null, null, null]
      - [1, 4, 6, 4, 1, null, null, null]
      - [1, 5, 10, 10, 5, 1, null, null]
      - [1, 6, 15, 20, 15, 6, 1, null]
      - [1, 7, 21, 35, 35, 21, 7, 1]
reject:
  - {value: 21}
---
type: combinatorics.special_number
title: "Stirling numbers of the second kind to 6"
source: Rybin, table 1.43
input: {kind: stirling2, n: 6, k: 3, start: 1}
expect:
  value: 90
  steps:
    table:
      - [1, 0, 0, 0, 0, 0]
      - [1, 1, 0, 0, 0, 0]
      - [1, 3, 1, 0, 0, 0]
      - [1, 7, 6, 1, 0, 0]
      - [1, 15, 25, 10, 1, 0]
      - [1, 31, 90, 65, 15, 1]
---
type: combinatorics.special_number
title: "Stirling numbers of the second kind to 10"
source: Mozharov, table 1.1
input: {kind: stirling2, n: 10, k: 5}
expect:
  value: 42525
  steps:
    table:
      - [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      - [0, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0]
      - [0, 1, 3, 1, 0, 0, 0, 0, 0, 0, 0]
      - [0, 1, 7, 6, 1, 0, 0, 0, 0, 0, 0]
      - [0, 1, 15, 25, 10, 1, 0, 0, 0, 0, 0]
      - [0, 1, 31, 90, 65, 15, 1, 0, 0, 0, 0]
      - [0, 1, 63, 301, 350, 140, 21, 1, 0, 0, 0]
      - [0, 1, 127, 966, 1701, 1050, 266, 28, 1, 0, 0]
      - [0, 1, 255, 3025, 7770, 6951, 2646, 462, 36, 1, 0]
      - [0, 1, 511, 9330, 34105, 42525, 22827, 5880, 750, 45, 1]
---
type: combinatorics.special_number
title: "Stirling numbers of the first kind to 10"
source: Mozharov, table 1.3 (corrected)
input: {kind: stirling1, n: 10, k: 3}
expect:
  value: -1172700
  steps:
    table:
      - [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0]
      - [0, -1, 1, 0, 0, 0, 0, 0, 0, 0, 0]
      - [0, 2, -3, 1, 0, 0, 0, 0, 0, 0, 0]
      - [0, -6, 11, -6, 1, 0, 0, 0, 0, 0, 0]
      - [0, 24, -50, 35, -10, 1, 0, 0, 0, 0, 0]
      - [0, -120, 274, -225, 85, -15, 1, 0, 0, 0, 0]
      - [0, 720, -1764, 1624, -735, 175, -21, 1, 0, 0, 0]
      - [0, -5040, 13068, -13132, 6769, -1960, 322, -28, 1, 0, 0]
      - [0, 40320, -109584, 118124, -67284, 22449, -4536, 546, -36, 1, 0]
      - [0, -362880, 1026576, -1172700, 723680, -269325, 63273, -9450, 870, -45, 1]
---
type: combinatorics.special_number
title: "Bell numbers to 20"
source: Mozharov, table 1.2
input: {kind: bell, n: 20}
expect:
  value: 51724158235372
  steps:
    table:
      - [1]
      - [1]
      - [2]
      - [5]
      - [15]
      - [52]
      - [203]
      - [877]
      - [4140]
      - [21147]
      - [115975]
      - [678570]
      - [4213597]
      - [27644437]
      - [190899322]
      - [1382958545]
      - [10480142147]
      - [82864869804]
      - [682076806159]
      - [5832742205057]
      - [51724158235372]
---
type: combinatorics.special_number
title: "Subfactorials to 11"
source: Rybin, table 1.49 (corrected)
input: {kind: derangements, n: 11, start: 1}
expect:
  value: 14684570
  steps:
    table:
      - [0, 1, 2, 9, 44, 265, 1854, 14833, 133496, 1334961, 14684570]
---
type: combinatorics.special_number
method: summation
title: "Derangements by inclusion and exclusion"
source: Rybin, example 1.108
input: {kind: derangements, n: 6}
expect:
  value: 265
  steps:
    terms:
      - [720, -720, 360, -120, 30, -6, 1]
---
type: combinatorics.special_number
method: summation
title: "S(4, 2) by the binomial sum"
source: Mozharov, lab 1, formula 1.11
input: {kind: stirling2, n: 4, k: 2}
expect:
  value: 7
  steps:
    terms:
      - [3, 3, 1]
---
type: combinatorics.special_number
title: "Catalan numbers as the book indexes them"
source: Rybin, section 1.7.4
input: {kind: catalan, n: 6}
expect:
  value: 42
  steps:
    table:
      - [0, 1, 1, 2, 5, 14, 42]
---
type: combinatorics.special_number
method: summation
title: "Balanced strings of three pairs"
source: Rybin, problem 1.21
input: {kind: brackets, n: 3}
expect:
  value: 5
  steps:
    terms:
      - [2, 1, 2]
---
type: combinatorics.special_number
title: "Partitions of 7"
source: Mozharov, lab 1, formula 1.27
input: {kind: partitions, n: 7}
expect:
  value: 15
  steps:
    table:
      - [1, 0, 0, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0, 0, 0]
      - [0, 1, 1, 0, 0, 0, 0, 0]
      - [0, 1, 1, 1, 0, 0, 0, 0]
      - [0, 1, 2, 1, 1, 0, 0, 0]
      - [0, 1, 2, 2, 1, 1, 0, 0]
      - [0, 1, 3, 3, 2, 1, 1, 0]
      - [0, 1, 3, 4, 3, 2, 1, 1]
---
type: combinatorics.special_number
title: "Maps of five elements onto three"
source: constructed
input: {kind: surjections, n: 5, k: 3}
expect:
  value: 150
  steps:
    table:
      - [1, 0, 0, 0, 0, 0]
      - [0, 1, 0, 0, 0, 0]
      - [0, 1, 1, 0, 0, 0]
      - [0, 1, 3, 1, 0, 0]
      - [0, 1, 7, 6, 1, 0]
      - [0, 1, 15, 25, 10, 1]
---
type: combinatorics.special_number
method: flint
title: "Partitions of 1000"
input: {kind: partitions, n: 1000}
expect: {value: 24061467864032622473692149727991}
