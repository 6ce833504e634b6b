type: combinatorics.moebius_inversion
method: moebius
title: "Inverting the number of divisors at 12"
source: Rybin, example 1.110
input: {n: 12, g: divisor_count}
expect:
  value: 1
  f: {1: 1, 2: 1, 3: 1, 4: 1, 6: 1, 12: 1}
  steps:
    terms:
      - [1, 6, 6]
      - [-1, 4, -4]
      - [-1, 3, -3]
      - [0, 2, 0]
      - [1, 2, 2]
      - [0, 1, 0]
---
type: combinatorics.moebius_inversion
method: moebius
title: "Inverting the number of divisors at 60"
source: Rybin, example 1.110
input: {n: 60, g: divisor_count}
expect:
  value: 1
  f: {1: 1, 2: 1, 3: 1, 4: 1, 5: 1, 6: 1, 10: 1, 12: 1, 15: 1, 20: 1, 30: 1, 60: 1}
  steps:
    terms:
      - [1, 12, 12]
      - [-1, 8, -8]
      - [-1, 6, -6]
      - [0, 4, 0]
      - [-1, 6, -6]
      - [1, 4, 4]
      - [1, 4, 4]
      - [0, 2, 0]
      - [1, 3, 3]
      - [0, 2, 0]
      - [-1, 2, -2]
      - [0, 1, 0]
---
type: combinatorics.moebius_inversion
title: "Aperiodic words of length 6"
source: Rybin, examples 1.113 and 1.114
input: {n: 6, g: {1: 2, 2: 4, 3: 8, 6: 64}}
expect:
  value: 54
  f: {1: 2, 2: 2, 3: 6, 6: 54}
  steps:
    terms:
      - [1, 64, 64]
      - [-1, 8, -8]
      - [-1, 4, -4]
      - [1, 2, 2]
---
type: combinatorics.moebius_inversion
title: "Inverting the sum of divisors"
source: constructed
input: {n: 10, g: divisor_sum}
expect:
  value: 10
  f: {1: 1, 2: 2, 5: 5, 10: 10}
  steps:
    terms:
      - [1, 18, 18]
      - [-1, 6, -6]
      - [-1, 3, -3]
      - [1, 1, 1]
reject:
  - {value: 18}
