type: number.factorization
method: trial_division
title: "6930"
source: Rybin, example 1.2
input: {n: 6930}
expect:
  factors: [[2, 1], [3, 2], [5, 1], [7, 1], [11, 1]]
  steps:
    trials:
      - [6930, 2, 3465, 0]
      - [3465, 2, 1732, 1]
      - [3465, 3, 1155, 0]
      - [1155, 3, 385, 0]
      - [385, 3, 128, 1]
      - [385, 5, 77, 0]
      - [77, 5, 15, 2]
      - [77, 7, 11, 0]
      - [11, 7, 1, 4]
accept:
  - {factors: 2 * 3 * 3 * 5 * 7 * 11}
reject:
  - {factors: 2 * 9 * 5 * 7 * 11}
  - {factors: 6930}
---
type: number.factorization
method: fermat
title: "2520"
source: Rybin, example 1.3, table 1.2
input: {n: 2520}
expect:
  factors: [[2, 3], [3, 2], [5, 1], [7, 1]]
  steps:
    fermat:
      - [-20, 101, 1]
      - [81, 103, 1]
      - [80, 103, 3]
      - [77, 103, 5]
      - [72, 103, 7]
      - [65, 103, 9]
      - [56, 103, 11]
      - [45, 103, 13]
      - [32, 103, 15]
      - [17, 103, 17]
      - [0, 103, 19]
    splits:
      - [2520, 42, 60]
      - [42, 2, 21]
      - [21, 3, 7]
      - [60, 6, 10]
      - [6, 2, 3]
      - [10, 2, 5]
---
type: number.factorization
method: fermat
title: "221"
source: Rybin, example 1.4, table 1.3
input: {n: 221}
expect:
  factors: [[13, 1], [17, 1]]
  steps:
    fermat:
      - [-25, 29, 1]
      - [4, 31, 1]
      - [3, 31, 3]
      - [0, 31, 5]
    splits:
      - [221, 13, 17]
---
type: number.factorization
method: trial_division
title: "10!"
source: constructed
input: {n: 10, factorial: true}
expect:
  factors: [[2, 8], [3, 4], [5, 2], [7, 1]]
---
type: number.factorization
title: "The Fermat number F_7"
source: constructed
input: {n: 2^128 + 1}
expect:
  factors: [[59649589127497217, 1], [5704689200685129054721, 1]]
---
type: number.factorization
method: legendre
title: "20!"
source: constructed
input: {n: 20, factorial: true}
expect:
  factors: 2^18 * 3^8 * 5^4 * 7^2 * 11 * 13 * 17 * 19
