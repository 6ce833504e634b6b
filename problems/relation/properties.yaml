type: relation.properties
method: definition
title: Divisibility
source: Rybin, example 2.95
input:
  relation:
    elements: [1, 2, 3, 4, 5, 6]
    rule: x % y = 0
expect:
  pairs: [[1, 1], [2, 1], [2, 2], [3, 1], [3, 3], [4, 1], [4, 2], [4, 4], [5, 1], [5, 5], [6, 1], [6, 2], [6, 3], [6, 6]]
  reflexive: true
  irreflexive: false
  symmetric: false
  asymmetric: false
  antisymmetric: true
  transitive: true
  tolerance: false
  equivalence: false
  preorder: true
  order: true
  strict_order: false
  linear_order: false
  intransitive_triple: null
  steps:
    matrix:
      - [1, 0, 0, 0, 0, 0]
      - [1, 1, 0, 0, 0, 0]
      - [1, 0, 1, 0, 0, 0]
      - [1, 1, 0, 1, 0, 0]
      - [1, 0, 0, 0, 1, 0]
      - [1, 1, 1, 0, 0, 1]
    lists:
      - [[1]]
      - [[1, 2]]
      - [[1, 3]]
      - [[1, 2, 4]]
      - [[1, 5]]
      - [[1, 2, 3, 6]]
---
type: relation.properties
method: definition
title: Coprimality
source: Rybin, example 2.97, corrected
input:
  relation:
    elements: [1, 2, 3, 4, 5, 6]
    rule: 'gcd(x, y) = 1'
expect:
  pairs: [[1, 1], [1, 2], [1, 3], [1, 4], [1, 5], [1, 6], [2, 1], [2, 3], [2, 5], [3, 1], [3, 2], [3, 4], [3, 5], [4, 1], [4, 3], [4, 5], [5, 1], [5, 2], [5, 3], [5, 4], [5, 6], [6, 1], [6, 5]]
  reflexive: false
  irreflexive: false
  symmetric: true
  asymmetric: false
  antisymmetric: false
  transitive: false
  tolerance: false
  equivalence: false
  preorder: false
  order: false
  strict_order: false
  linear_order: false
  intransitive_triple: [2, 1, 2]
  steps:
    matrix:
      - [1, 1, 1, 1, 1, 1]
      - [1, 0, 1, 0, 1, 0]
      - [1, 1, 0, 1, 1, 0]
      - [1, 0, 1, 0, 1, 0]
      - [1, 1, 1, 1, 0, 1]
      - [1, 0, 0, 0, 1, 0]
    lists:
      - [[1, 2, 3, 4, 5, 6]]
      - [[1, 3, 5]]
      - [[1, 2, 4, 5]]
      - [[1, 3, 5]]
      - [[1, 2, 3, 4, 6]]
      - [[1, 5]]
---
type: relation.properties
method: definition
title: A preorder
source: Rybin, example 2.103
input:
  relation:
    elements: [a, b, c]
    pairs: [[a, a], [b, b], [c, c], [a, b], [b, a], [b, c], [a, c]]
expect:
  pairs: [[a, a], [a, b], [a, c], [b, a], [b, b], [b, c], [c, c]]
  reflexive: true
  irreflexive: false
  symmetric: false
  asymmetric: false
  antisymmetric: false
  transitive: true
  tolerance: false
  equivalence: false
  preorder: true
  order: false
  strict_order: false
  linear_order: false
  intransitive_triple: null
---
type: relation.properties
method: definition
title: A linear order
source: Rybin, example 2.105
input:
  relation:
    elements: [1, 2, 4, 8]
    rule: x % y = 0
expect:
  pairs: [[1, 1], [2, 1], [2, 2], [4, 1], [4, 2], [4, 4], [8, 1], [8, 2], [8, 4], [8, 8]]
  reflexive: true
  irreflexive: false
  symmetric: false
  asymmetric: false
  antisymmetric: true
  transitive: true
  tolerance: false
  equivalence: false
  preorder: true
  order: true
  strict_order: false
  linear_order: true
  intransitive_triple: null
---
type: relation.properties
method: definition
title: A strict order
source: Rybin, example 2.113
input:
  relation:
    elements: [1, 2, 3, 4, 5]
    rule: x + 1 < y
expect:
  pairs: [[1, 3], [1, 4], [1, 5], [2, 4], [2, 5], [3, 5]]
  reflexive: false
  irreflexive: true
  symmetric: false
  asymmetric: true
  antisymmetric: true
  transitive: true
  tolerance: false
  equivalence: false
  preorder: false
  order: false
  strict_order: true
  linear_order: false
  intransitive_triple: null
---
type: relation.properties
method: definition
title: Words with a common letter
source: Rybin, example 2.114
input:
  relation:
    elements: [лошадь, корова, вагон, нить, пир, липа]
    rule: common_letter
expect:
  pairs: [[лошадь, лошадь], [лошадь, корова], [лошадь, вагон], [лошадь, нить], [лошадь, липа], [корова, лошадь], [корова, корова], [корова, вагон], [корова, пир], [корова, липа], [вагон, лошадь], [вагон, корова], [вагон, вагон], [вагон, нить], [вагон, липа], [нить, лошадь], [нить, вагон], [нить, нить], [нить, пир], [нить, липа], [пир, корова], [пир, нить], [пир, пир], [пир, липа], [липа, лошадь], [липа, корова], [липа, вагон], [липа, нить], [липа, пир], [липа, липа]]
  reflexive: true
  irreflexive: false
  symmetric: true
  asymmetric: false
  antisymmetric: false
  transitive: false
  tolerance: true
  equivalence: false
  preorder: false
  order: false
  strict_order: false
  linear_order: false
  intransitive_triple: [лошадь, корова, пир]
---
type: relation.properties
method: definition
title: Coprimality without 1
source: Rybin, example 2.116
input:
  relation:
    elements: [2, 3, 4, 5, 6, 7, 8, 9]
    rule: 'gcd(x, y) = 1'
expect:
  pairs: [[2, 3], [2, 5], [2, 7], [2, 9], [3, 2], [3, 4], [3, 5], [3, 7], [3, 8], [4, 3], [4, 5], [4, 7], [4, 9], [5, 2], [5, 3], [5, 4], [5, 6], [5, 7], [5, 8], [5, 9], [6, 5], [6, 7], [7, 2], [7, 3], [7, 4], [7, 5], [7, 6], [7, 8], [7, 9], [8, 3], [8, 5], [8, 7], [8, 9], [9, 2], [9, 4], [9, 5], [9, 7], [9, 8]]
  reflexive: false
  irreflexive: true
  symmetric: true
  asymmetric: false
  antisymmetric: false
  transitive: false
  tolerance: false
  equivalence: false
  preorder: false
  order: false
  strict_order: false
  linear_order: false
  intransitive_triple: [3, 5, 9]
accept:
  - intransitive_triple: [4, 7, 6]
reject:
  - intransitive_triple: [2, 3, 5]
  - intransitive_triple: [2, 4, 6]
