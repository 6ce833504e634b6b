type: combinatorics.matroid
method: enumeration
title: "One entry per row and column is no matroid"
source: Mozharov, lab 3, problem 2
input:
  elements: [a11, a12, a13, a21, a22, a23, a31, a32, a33]
  independent: [
    [a11, a22, a33], [a11, a23, a32], [a12, a21, a33], [a12, a23, a31], [a13, a21, a32], [a13, a22, a31]]
expect:
  is_matroid: false
  violation: [[a11], [a12, a21]]
  rank: 3
  bases: [
    [a11, a22, a33], [a11, a23, a32], [a12, a21, a33], [a12, a23, a31], [a13, a21, a32], [a13, a22, a31]]
---
type: combinatorics.matroid
title: "A matrix matroid"
source: constructed
input: {matrix: [[1, 0, 1, 2, 0], [0, 1, 1, 0, 0]], subset: [1]}
expect:
  is_matroid: true
  violation: null
  rank: 2
  bases: [[1, 2], [1, 3], [2, 3], [2, 4], [3, 4]]
  circuits: [[5], [1, 4], [1, 2, 3], [2, 3, 4]]
  subset_rank: 1
  span: [1, 4, 5]
---
type: combinatorics.matroid
title: "A triangle with a tail"
source: constructed
input: {graph: {edges: [[a, b], [b, c], [a, c], [c, d]]}, subset: [1, 2]}
expect:
  is_matroid: true
  violation: null
  rank: 3
  bases: [[1, 2, 4], [1, 3, 4], [2, 3, 4]]
  circuits: [[1, 2, 3]]
  subset_rank: 2
  span: [1, 2, 3]
---
type: combinatorics.matroid
title: "A transversal matroid"
source: constructed
input: {family: [[a, b, c], [c, d]]}
expect:
  is_matroid: true
  violation: null
  rank: 2
  bases: [[a, c], [a, d], [b, c], [b, d], [c, d]]
  circuits: [[a, b], [a, c, d], [b, c, d]]
---
type: combinatorics.matroid
title: "A partition matroid"
source: constructed
input: {blocks: [[1, 2], [3, 4, 5]]}
expect:
  is_matroid: true
  violation: null
  rank: 2
  bases: [[1, 3], [1, 4], [1, 5], [2, 3], [2, 4], [2, 5]]
  circuits: [[1, 2], [3, 4], [3, 5], [4, 5]]
reject:
  - {violation: [[1], [2, 3]]}
---
type: combinatorics.matroid
title: Bases of two sizes
input: {independent: [[a, b], [c], [d]]}
expect: {is_matroid: false, rank: 2, bases: [[a, b], [c], [d]]}
accept:
  - {violation: [[d], [a, b]]}
reject:
  - {violation: [[c], [a, d]]}
