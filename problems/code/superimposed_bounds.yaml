type: code.superimposed_bounds
method: formulas
title: The cyclic shifts of 1101000 meet the bounds
source: 'Kautz and Singleton, §IV; code of §III'
input: {length: 7, order: 2, weight: 3, overlap: 1}
expect:
  counting: 15
  counting_weight: 13
  distance: 4
  packing: 7
  johnson: 7
  johnson_quadratic: 7
  guaranteed_order: 2
  steps:
    johnson:
      - [6, 2, 3]
      - [7, 3, 7]
reject:
  - {counting: 16}
  - {johnson_quadratic: null}
---
type: code.superimposed_bounds
method: formulas
title: Twelve words of length 9 are the most
source: 'Kautz and Singleton, §IV; code of §V.B'
input: {length: 9, order: 2, weight: 3, overlap: 1}
expect:
  counting: 31
  counting_weight: 28
  distance: 4
  packing: 12
  johnson: 12
  johnson_quadratic: null
  guaranteed_order: 2
  steps:
    johnson:
      - [8, 2, 4]
      - [9, 3, 12]
---
type: code.superimposed_bounds
method: formulas
title: Overlap 2
source: constructed
input: {length: 25, order: 2, weight: 5, overlap: 2}
expect:
  counting: 8191
  counting_weight: 3768
  distance: 6
  packing: 230
  johnson: 210
  johnson_quadratic: null
  guaranteed_order: 2
  steps:
    johnson:
      - [23, 3, 7]
      - [24, 4, 42]
      - [25, 5, 210]
