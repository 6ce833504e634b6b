type: primality.test
method: miller
title: The Carmichael number 561
source: 'Miller, example after the theorem of Carmichael'
input: {n: 561}
expect:
  prime: false
  witness: 2
  steps:
    bases:
      - [2, [263, 166, 67, 1, 1]]
accept:
  - {witness: 33}
  - {witness: 5}
reject:
  - {prime: true}
  - {witness: 50}
  - {witness: 561}
---
type: primality.test
method: miller_gcd
title: The Carmichael number 561 gives up a divisor
source: 'Miller, example after the theorem of Carmichael'
input: {n: 561}
expect:
  prime: false
  witness: 2
  steps:
    gcds:
      - [2, 1, [561, 33, 33, 1]]
---
type: primality.test
method: miller
title: The prime 97
source: constructed
input: {n: 97}
expect:
  prime: true
  witness: null
  steps:
    bases:
      - [2, [8, 64, 22, 96, 1, 1]]
      - [3, [27, 50, 75, 96, 1, 1]]
      - [5, [28, 8, 64, 22, 96, 1]]
      - [7, [52, 85, 47, 75, 96, 1]]
      - [11, [70, 50, 75, 96, 1, 1]]
      - [13, [63, 89, 64, 22, 96, 1]]
      - [17, [63, 89, 64, 22, 96, 1]]
      - [19, [69, 8, 64, 22, 96, 1]]
      - [23, [42, 18, 33, 22, 96, 1]]
      - [29, [42, 18, 33, 22, 96, 1]]
      - [31, [12, 47, 75, 96, 1, 1]]
      - [37, [19, 70, 50, 75, 96, 1]]
      - [41, [51, 79, 33, 22, 96, 1]]
---
type: primality.test
method: miller
title: A perfect power
source: constructed
input: {n: 343}
expect:
  prime: false
  witness: 2
  steps:
    bases: []
---
type: primality.test
method: strong_bases
title: N2 is caught by base 5
source: 'Williams, §17'
input: {n: 1373653}
expect:
  prime: false
  witness: 5
  steps:
    bases:
      - [2, [890592, 1373652, 1]]
      - [3, [1, 1, 1]]
      - [5, [1199564, 73782, 1370338]]
---
type: primality.test
method: strong_bases
title: N4 passes all four bases
source: 'Williams, §17'
input: {n: 3215031751}
expect:
  prime: false
  witness: 11
  steps:
    bases:
      - [2, [1, 1]]
      - [3, [3215031750, 1]]
      - [5, [1, 1]]
      - [7, [3215031750, 1]]
---
type: primality.test
method: trial_division
title: 2047 by the wheel of 30030
source: 'Williams, §3, §17'
input: {n: 2047}
expect:
  prime: false
  witness: 3
  steps:
    divisions:
      - [2, 3, 5, 7, 11, 13, 17, 19, 23]
      - [1, 1, 2, 3, 1, 6, 7, 14, 0]
---
type: primality.test
method: trial_division
title: A small wheel also tries 25
source: constructed
input: {n: 701, wheel: [2, 3]}
expect:
  prime: true
  witness: null
  steps:
    divisions:
      - [2, 3, 5, 7, 11, 13, 17, 19, 23, 25]
      - [1, 2, 1, 1, 8, 12, 4, 17, 11, 1]
---
type: primality.test
method: selfridge_weinberger
title: 1000003 with division below 100
source: constructed
input: {n: 1000003}
expect:
  prime: true
  witness: null
  steps:
    euler:
      - [2, 3, 5, 7, 11, 13, 17, 19]
      - [1000002, 1000002, 1000002, 1000002, 1000002, 1, 1000002, 1]
---
type: primality.test
method: lucas_lehmer
title: M7 is prime
source: 'Williams, table 2'
input: {n: 2^7 - 1}
expect:
  prime: true
  witness: null
  steps:
    residues:
      - [4, 14, 67, 42, 111, 0]
---
type: primality.test
method: lucas_lehmer
title: M11 is composite
source: 'Williams, §13, §17'
input: {n: 2047}
expect:
  prime: false
  witness: 3
  steps:
    residues:
      - [4, 14, 194, 788, 701, 119, 1877, 240, 282, 1736]
---
type: primality.test
method: lucas_lehmer
title: M4423 is prime
source: 'Williams, table 2'
input: {n: 2^4423 - 1}
expect:
  prime: true
  witness: null
---
type: primality.test
method: pepin
title: F4 is prime
source: 'Williams, §5, §10'
input: {n: 2^(2^4) + 1}
expect:
  prime: true
  witness: null
  steps:
    residues:
      - [3, 9, 81, 6561, 54449, 61869, 19139, 15028, 282, 13987, 8224, 65529, 64, 4096, 65281, 65536]
---
type: primality.test
method: pepin
title: F5 is composite
source: 'Williams, table 3'
input: {n: 2^(2^5) + 1}
expect:
  prime: false
  witness: 3
  steps:
    residues:
      - [3, 9, 81, 6561, 43046721, 3793201458, 1461798105, 852385491, 547249794, 1194573931, 2171923848, 3995994998, 2840704206, 1980848889, 2331116839, 2121054614, 2259349256, 1861782498, 1513400831, 2897320357, 367100590, 2192730157, 2050943431, 2206192234, 2861695674, 2995335231, 3422723814, 3416557920, 3938027619, 2357699199, 1676826986, 10324303]
---
type: primality.test
method: pepin
title: F8 is composite
source: 'Williams, table 3'
input: {n: 2^(2^8) + 1}
expect:
  prime: false
  witness: 3
---
type: primality.test
method: proth
title: '641, a divisor of F5'
source: 'Williams, table 3'
input: {n: 641}
expect:
  prime: true
  witness: null
  steps:
    residues:
      - [243, 77, 160, 601, 318, 487, 640]
---
type: primality.test
method: proth
title: The 587-digit divisor of F1945
source: 'Williams, §5'
input: {n: 5*2^1947 + 1}
expect:
  prime: true
  witness: null
---
type: primality.test
method: wilson
title: Wilson's criterion
source: constructed
input: {n: 13}
expect: {prime: true, witness: null}
---
type: primality.test
method: flint
title: A prime of 121 digits
source: Williams, §16
input: {n: 2^400 - 593}
expect: {prime: true, witness: null}
reject:
  - {witness: 2}
