type: number.gcd_lcm
method: pairwise
title: "Three numbers"
source: constructed
input: {numbers: [4704, 2808, 180]}
expect:
  gcd: 12
  lcm: 2751840
  pairwise_coprime: false
  steps:
    running:
      - [4704, 4704, 4704]
      - [2808, 24, 550368]
      - [180, 12, 2751840]
reject:
  - {gcd: 24}
---
type: number.gcd_lcm
method: factorization
title: "By exponents"
source: constructed
input: {numbers: [6930, 2520]}
expect:
  gcd: 630
  lcm: 27720
  pairwise_coprime: false
  steps:
    exponents:
      - [2, 1, 3, 1, 3]
      - [3, 2, 2, 2, 2]
      - [5, 1, 1, 1, 1]
      - [7, 1, 1, 1, 1]
      - [11, 1, 0, 0, 1]
---
type: number.gcd_lcm
method: flint
title: "Coprime, but not pairwise"
source: constructed
input: {numbers: [6, 10, 15]}
expect:
  gcd: 1
  lcm: 30
  pairwise_coprime: false
