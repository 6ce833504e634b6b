type: combinatorics.permutation_product
method: trace
title: "Two turns of a tetrahedron"
source: Rybin, section 1.6.16.1
input: {factors: [[3, 1, 2, 4], [4, 1, 3, 2]]}
expect:
  product: [3, 4, 1, 2]
  inverse: [3, 4, 1, 2]
  cycle_type: [2, 2]
  cycles: "(1 3)(2 4)"
  order: 2
  steps:
    trace:
      - [3, 3]
      - [1, 4]
      - [2, 1]
      - [4, 2]
---
type: combinatorics.permutation_product
title: "The other order"
source: Rybin, section 1.6.16.1
input: {factors: [[4, 1, 3, 2], [3, 1, 2, 4]]}
expect:
  product: [4, 3, 2, 1]
  inverse: [4, 3, 2, 1]
  cycle_type: [2, 2]
  cycles: "(1 4)(2 3)"
  order: 2
  steps:
    trace:
      - [4, 4]
      - [1, 3]
      - [3, 2]
      - [2, 1]
---
type: combinatorics.permutation_product
title: "A square and its order"
source: Rybin, examples 1.117 and 1.120
input: {factors: ["(1 3 2)(4)"], power: 2}
expect:
  product: [2, 3, 1, 4]
  inverse: [3, 1, 2, 4]
  cycle_type: [3, 1]
  cycles: "(1 2 3)(4)"
  order: 3
  steps:
    trace:
      - [3]
      - [1]
      - [2]
      - [4]
accept:
  - {cycles: (2 3 1), product: (1 2 3)}
reject:
  - {cycles: (1 3 2)}
  - {cycles: (1 2)(1 3)}
  - {product: (1 3 2)(1 3 2)}
