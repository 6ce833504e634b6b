type: primality.fermat_divisors
method: search
title: Euler's divisor of F5
source: Williams, table 3
input: {indices: [4, 5], k_max: 9, span: 3}
expect:
  divisors: [[5, 5, 7]]
  composite: [5]
  steps:
    by_value:
      - [5, 641]
reject:
  - {divisors: []}
  - {composite: [4, 5]}
---
type: primality.fermat_divisors
method: search
title: 'Table 3, the divisors with k up to 1600'
source: 'Williams, table 3'
input: {indices: [5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22], k_max: 1600}
expect:
  divisors:
    - [5, 5, 7]
    - [6, 1071, 8]
    - [9, 37, 16]
    - [11, 39, 13]
    - [11, 119, 13]
    - [12, 7, 14]
    - [12, 397, 16]
    - [12, 973, 16]
    - [15, 579, 21]
    - [16, 1575, 19]
    - [18, 13, 20]
  composite: [5, 6, 9, 11, 12, 15, 16, 18]
  steps:
    by_value:
      - [5, 641]
      - [6, 274177]
      - [9, 2424833]
      - [11, 319489]
      - [11, 974849]
      - [12, 114689]
      - [12, 26017793]
      - [12, 63766529]
      - [15, 1214251009]
      - [16, 825753601]
      - [18, 13631489]
---
type: primality.fermat_divisors
method: search
title: 'Table 4, rows with small k'
source: 'Williams, table 4'
input: {indices: [23, 36, 38, 39, 55, 58, 63, 73, 117, 125, 144, 207, 226, 228, 268, 284, 316, 452], k_max: 100}
expect:
  divisors:
    - [23, 5, 25]
    - [36, 5, 39]
    - [38, 3, 41]
    - [39, 21, 41]
    - [55, 29, 57]
    - [58, 95, 61]
    - [63, 9, 67]
    - [73, 5, 75]
    - [117, 7, 120]
    - [125, 5, 127]
    - [144, 17, 147]
    - [207, 3, 209]
    - [226, 15, 229]
    - [228, 29, 231]
    - [268, 21, 276]
    - [284, 7, 290]
    - [316, 7, 320]
    - [452, 27, 455]
  composite: [23, 36, 38, 39, 55, 58, 63, 73, 117, 125, 144, 207, 226, 228, 268, 284, 316, 452]
  steps:
    by_form:
      - [23, 5, 25]
      - [36, 5, 39]
      - [38, 3, 41]
      - [39, 21, 41]
      - [55, 29, 57]
      - [58, 95, 61]
      - [63, 9, 67]
      - [73, 5, 75]
      - [117, 7, 120]
      - [125, 5, 127]
      - [144, 17, 147]
      - [207, 3, 209]
      - [226, 15, 229]
      - [228, 29, 231]
      - [268, 21, 276]
      - [284, 7, 290]
      - [316, 7, 320]
      - [452, 27, 455]
---
type: primality.fermat_divisors
method: search
title: 'Table 4, the two divisors of F30'
source: 'Williams, table 4'
input: {indices: [30], k_max: 150000, span: 3}
expect:
  divisors: [[30, 149041, 32], [30, 127589, 33]]
  composite: [30]
  steps:
    by_form:
      - [30, 149041, 32]
      - [30, 127589, 33]
---
type: primality.fermat_divisors
method: search
title: 'Table 4, the divisor of F66'
source: 'Williams, table 4'
input: {indices: [66], k_max: 8000, span: 3}
expect:
  divisors: [[66, 7551, 69]]
  composite: [66]
  steps:
    by_form:
      - [66, 7551, 69]
