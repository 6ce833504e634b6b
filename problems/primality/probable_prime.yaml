type: primality.probable_prime
method: powers
title: '341, from Cipolla''s construction with b = 2, p = 5'
source: 'Williams, §8'
input: {n: (2^10 - 1)/(2^2 - 1), kind: fermat, bases: [2, 3]}
expect:
  probable_prime: false
  passed: [2]
  count: 1
  error_bound: null
  steps:
    rounds:
      - [2, 1]
      - [3, 56]
reject:
  - {probable_prime: true}
  - {passed: [2, 3]}
---
type: primality.probable_prime
method: powers
title: 2350141 is a pseudoprime to base 2
source: 'Williams, §19'
input: {n: 2350141, kind: fermat, bases: [2]}
expect:
  probable_prime: true
  passed: [2]
  count: 1
  error_bound: null
  steps:
    rounds:
      - [2, 1]
---
type: primality.probable_prime
method: powers
title: Half the reduced residues of 1729 pass the Euler test
source: 'Williams, §19'
input: {n: 1729, kind: euler, bases: all}
expect:
  probable_prime: false
  count: 648
  error_bound: null
---
type: primality.probable_prime
method: powers
title: Solovay-Strassen on 561
source: constructed
input: {n: 561, kind: euler, bases: [2, 3, 5]}
expect:
  probable_prime: false
  passed: [2]
  count: 1
  error_bound: null
  steps:
    rounds:
      - [2, 1, 1]
      - [3, 441, 0]
      - [5, 67, 1]
---
type: primality.probable_prime
method: powers
title: 'N3 passes bases 2, 3, 5'
source: 'Williams, §17'
input: {n: 25326001, kind: strong, bases: [2, 3, 5]}
expect:
  probable_prime: true
  passed: [2, 3, 5]
  count: 3
  error_bound: 1/64
  steps:
    rounds:
      - [2, [25326000, 1, 1, 1, 1]]
      - [3, [25326000, 1, 1, 1, 1]]
      - [5, [1, 1, 1, 1, 1]]
---
type: primality.probable_prime
method: powers
title: Rabin's test on 2^400 - 593
source: 'Williams, §16, §19'
input: {n: 2^400 - 593, kind: strong, bases: [2, 3, 5, 7, 11]}
expect:
  probable_prime: true
  passed: [2, 3, 5, 7, 11]
  count: 5
  error_bound: 1/1024
---
type: primality.probable_prime
method: property_a
title: Property A for 561
source: 'Williams, §17; values constructed'
input: {n: 561, kind: strong, bases: [2, 3, 50, 103]}
expect:
  probable_prime: false
  passed: [50, 103]
  count: 2
  error_bound: null
  steps:
    rounds:
      - [2, 1, 2, 33]
      - [3, 375, null, null]
      - [50, 1, 4, 1]
      - [103, 1, null, null]
---
type: primality.probable_prime
method: powers
title: 323 passes the test of theorem 12.1
source: constructed
input: {n: 323, kind: lucas, bases: [[1, -1], [4, 1]]}
expect:
  probable_prime: false
  passed: [[1, -1]]
  count: 1
  error_bound: null
  steps:
    rounds:
      - [[1, -1], -1, 0]
      - [[4, 1], 1, 251]
---
type: primality.probable_prime
method: powers
title: Malm's test on the prime 101
source: constructed
input: {n: 101, kind: malm, bases: [[1, 4], [2, 4], [3, 4]]}
expect:
  probable_prime: true
  passed: [[1, 4], [2, 4], [3, 4]]
  count: 3
  error_bound: null
  steps:
    rounds:
      - [[1, 4], 4, 16, 16]
      - [[2, 4], 4, 16, 16]
      - [[3, 4], 97, 16, 16]
