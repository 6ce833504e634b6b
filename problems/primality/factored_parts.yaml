type: primality.factored_parts
method: trial_division
title: The neighbours of 1009
source: constructed
input: {n: 1009, bound: 20}
expect:
  f1: 1008
  f2: 10
  f3: 3
  f4: 26
  f6: 1
  cost: 39
reject:
  - {f1: 42}
---
type: primality.factored_parts
method: trial_division
title: The 65-digit divisor M of 10^79 + 1
source: 'Williams, §16, example 1'
input: {n: 66443174541490579097997510158021076958392938976011506949065646573, bound: 2000000}
expect:
  f1: 316
  f2: 2275552662
  f3: 137986531
  f4: 21031398354970
  f6: 385416759
  cost: 740000000000
  steps:
    parts:
      - [[2, 2, 79], composite]
      - [[2, 3, 61, 157, 199, 199], composite]
      - [[19, 2671, 2719], composite]
      - [[2, 5, 29, 149, 421, 541, 2137], composite]
      - [[3, 7, 13, 1411783], composite]
---
type: primality.factored_parts
method: trial_division
title: '2^400 - 593, with a lower bound than the paper uses'
source: 'Williams, §16, example 2'
input: {n: 2^400 - 593, bound: 2500000}
expect:
  f1: 2769422
  f2: 435312
  f3: 39064228609
  f4: 38741690
  f6: 2451
  cost: 140000000000000000
  steps:
    parts:
      - [[2, 1384711], composite]
      - [[2, 2, 2, 2, 3, 3, 3023], composite]
      - [[7, 2521, 2213647], composite]
      - [[2, 5, 13, 298013], composite]
      - [[3, 19, 43], composite]
---
type: primality.factored_parts
method: trial_division
title: The 65-digit divisor of L470; no further prime below the bound of the paper
source: 'Williams, §16, example 3'
input: {n: 19809950476703891759635852223863606381827838846342829232189869441, bound: 1000}
expect:
  f1: 2939327360
  f2: 378
  f3: 2324101
  f4: 2
  f6: 3
  cost: 650000000000
  steps:
    parts:
      - [[2, 2, 2, 2, 2, 2, 2, 5, 19, 37, 47, 139], composite]
      - [[2, 3, 3, 3, 7], composite]
      - [[13, 31, 73, 79], composite]
      - [[2], composite]
      - [[3], composite]
---
type: primality.factored_parts
method: trial_division
title: 'Table 5, 50 digits'
source: 'Williams, table 5'
input: {n: 10^50, bound: 2}
expect:
  cost: 14000000000
---
type: primality.factored_parts
method: trial_division
title: 'Table 5, 75 digits'
source: 'Williams, table 5'
input: {n: 10^75, bound: 2}
expect:
  cost: 9000000000000
---
type: primality.factored_parts
method: trial_division
title: 'Table 5, 100 digits'
source: 'Williams, table 5'
input: {n: 10^100, bound: 2}
expect:
  cost: 2300000000000000
---
type: primality.factored_parts
method: trial_division
title: 'Table 5, 200 digits'
source: 'Williams, table 5'
input: {n: 10^200, bound: 2}
expect:
  cost: 120000000000000000000000
---
type: primality.factored_parts
method: trial_division
title: 'Table 5, 300 digits'
source: 'Williams, table 5'
input: {n: 10^300, bound: 2}
expect:
  cost: 150000000000000000000000000000
---
type: primality.factored_parts
method: trial_division
title: 'Table 5, 500 digits'
source: 'Williams, table 5'
input: {n: 10^500, bound: 2}
expect:
  cost: 1300000000000000000000000000000000000000
