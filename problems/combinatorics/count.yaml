type: combinatorics.count
title: "Number plates: three letters, four digits"
source: Rybin, problem 1.5
input: {kind: product, sizes: [33, 33, 33, 10, 10, 10, 10]}
expect:
  count: 359370000
reject:
  - {count: 139}
---
type: combinatorics.count
title: "Orders of five digits"
source: Rybin, problem 1.9
input: {kind: permutations, n: 5}
expect:
  count: 120
---
type: combinatorics.count
title: "Ten cakes of five sorts"
source: Rybin, problem 1.13
input: {kind: combinations, n: 5, k: 10, repetition: true}
expect:
  count: 1001
---
type: combinatorics.count
title: "Two of three letters: arrangements without repetition"
source: Rybin, example 1.76
input: {kind: arrangements, elements: [a, b, c], k: 2, repetition: false}
expect:
  count: 6
  items: [[a, b], [a, c], [b, a], [b, c], [c, a], [c, b]]
---
type: combinatorics.count
title: "Two of three letters: combinations without repetition"
source: Rybin, example 1.76
input: {kind: combinations, elements: [a, b, c], k: 2, repetition: false}
expect:
  count: 3
  items: [[a, b], [a, c], [b, c]]
---
type: combinatorics.count
title: "Two of three letters: arrangements with repetition"
source: Rybin, example 1.76
input: {kind: arrangements, elements: [a, b, c], k: 2, repetition: true}
expect:
  count: 9
  items: [[a, a], [a, b], [a, c], [b, a], [b, b], [b, c], [c, a], [c, b], [c, c]]
---
type: combinatorics.count
title: "Two of three letters: combinations with repetition"
source: Rybin, example 1.76
input: {kind: combinations, elements: [a, b, c], k: 2, repetition: true}
expect:
  count: 6
  items: [[a, a], [a, b], [a, c], [b, b], [b, c], [c, c]]
---
type: combinatorics.count
title: "Orders of AAAABB"
source: constructed
input: {kind: permutations, counts: [4, 2]}
expect:
  count: 15
