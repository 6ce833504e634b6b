type: primality.carmichael
method: factorization
title: '561'
source: 'Miller, example after the theorem of Carmichael; Williams, §8'
input: {n: 561}
expect:
  factors: {3: 1, 11: 1, 17: 1}
  phi: 320
  lambda: 80
  lambda_prime: 80
  carmichael: true
  miller_type: A
  period: null
  steps:
    primes:
      - [3, 1, 2, 1]
      - [11, 1, 10, 1]
      - [17, 1, 16, 4]
accept:
  - {factors: 3 * 11 * 17}
reject:
  - {lambda: 320}
  - {factors: {3: 1, 187: 1}}
---
type: primality.carmichael
method: from_exponent
title: 1729 factored from n - 1
source: 'Williams, §8; Miller, lemma 5'
input: {n: 1729, multiple: 1728}
expect:
  factors: {7: 1, 13: 1, 19: 1}
  phi: 1296
  lambda: 36
  lambda_prime: 36
  carmichael: true
  miller_type: A
  period: null
  steps:
    splits:
      - [1729, 2, 5, 133]
      - [133, 2, 6, 7]
---
type: primality.carmichael
method: from_exponent
title: N4 factored from n - 1
source: 'Williams, §17; Miller, lemma 5'
input: {n: 3215031751, multiple: 3215031750}
expect:
  factors: {151: 1, 751: 1, 28351: 1}
  phi: 3189375000
  lambda: 141750
  lambda_prime: 141750
  carmichael: true
  miller_type: B
  period: null
  steps:
    splits:
      - [3215031751, 11, 1, 151]
      - [21291601, 13, 1, 751]
---
type: primality.carmichael
method: factorization
title: The period of 1/315 in base 10
source: 'Miller, theorem 4; values constructed'
input: {n: 315, base: 10}
expect:
  factors: {3: 2, 5: 1, 7: 1}
  phi: 144
  lambda: 12
  lambda_prime: 12
  carmichael: false
  miller_type: A
  period: 6
  steps:
    primes:
      - [3, 2, 6, 1]
      - [5, 1, 4, 2]
      - [7, 1, 6, 1]
