type: combinatorics.catalan_bijection
method: prefix_form
title: "Left-nested product"
source: Rybin, section 1.6.11
input: {product: "((AB)C)"}
expect:
  valid: true
  brackets: "(())"
  product: "((AB)C)"
  diagonals: [[1, 3]]
  heights: [1, 2, 3, 2, 1]
accept:
  - {product: "((A B) C)", diagonals: [[3, 1]]}
reject:
  - {brackets: "()()"}
---
type: combinatorics.catalan_bijection
title: "Right-nested product"
source: Rybin, section 1.6.11
input: {product: "(A(BC))"}
expect:
  valid: true
  brackets: "()()"
  product: "(A(BC))"
  diagonals: [[2, 4]]
  heights: [1, 2, 1, 2, 1]
---
type: combinatorics.catalan_bijection
title: "A walk round a plane tree"
source: Rybin, section 1.6.11, figure 1.14 (corrected)
input: {walk: [A, B, D, G, D, F, H, F, D, E, D, B, C, B, A]}
expect:
  valid: true
  brackets: "((()(())())())"
  product: "(((A((BC)(DE)))(FG))H)"
  diagonals: [[1, 6], [1, 8], [2, 4], [2, 6], [4, 6], [6, 8]]
  heights: [1, 2, 3, 4, 3, 4, 5, 4, 3, 4, 3, 2, 3, 2, 1]
---
type: combinatorics.catalan_bijection
title: "A sequence of heights"
source: Rybin, problem 1.27
input: {heights: [1, 2, 1, 2, 3, 2, 1]}
expect:
  valid: true
  brackets: "()(())"
  product: "(A((BC)D))"
  diagonals: [[2, 4], [2, 5]]
  heights: [1, 2, 1, 2, 3, 2, 1]
---
type: combinatorics.catalan_bijection
title: "An unbalanced string"
source: constructed
input: {brackets: "())(()"}
expect:
  valid: false
  brackets: null
  product: null
  diagonals: null
  heights: null
---
type: combinatorics.catalan_bijection
title: "Diagonals that cross"
input: {diagonals: [[1, 3], [2, 4]]}
expect: {valid: false, brackets: null}
