type: number.primes
method: odd_sieve
title: "Primes up to 50"
source: Rybin, example 1.1
input: {n: 50}
expect:
  primes: [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]
  count: 15
  steps:
    sieve:
      - [3, 5, 7, "*", 11, 13, "*", 17, 19, "*", 23, "*", "*", 29, 31, "*", "*", 37, "*", 41, 43, "*", 47, "*"]
    passes:
      - [3, [9, 15, 21, 27, 33, 39, 45]]
      - [5, [25, 35]]
      - [7, [49]]
reject:
  - {primes: [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47]}
---
type: number.primes
method: sieve
title: "Primes up to 30"
source: constructed
input: {n: 30}
expect:
  primes: [2, 3, 5, 7, 11, 13, 17, 19, 23, 29]
  count: 10
  steps:
    sieve:
      - [2, 3, "*", 5, "*", 7, "*", "*", "*", 11, "*", 13, "*", "*", "*", 17, "*", 19, "*", "*", "*", 23, "*", "*", "*", "*", "*", 29, "*"]
    passes:
      - [2, [4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]]
      - [3, [9, 15, 21, 27]]
      - [5, [25]]
---
type: number.primes
title: "The primes up to a billion, counted"
source: constructed
input: {n: 10^9}
ask: [count]
expect:
  count: 50847534
---
type: number.primes
method: legendre
title: "A short range far out"
source: constructed
input: {n: 10^12 + 100, low: 10^12}
expect:
  primes: [1000000000039, 1000000000061, 1000000000063, 1000000000091]
  count: 4
