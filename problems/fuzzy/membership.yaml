type: fuzzy.membership
title: "Triangular"
source: Rybin, figure 3.25a
input:
  kind: triangular
  parameters: {a: 25, b: 50, c: 75}
  points: [20, 25, 30, 40, 50, 60, 70, 75, 80]
expect:
  degrees: [0, 0, 0.2, 0.6, 1, 0.6, 0.2, 0, 0]
  eigenvalue: null
reject:
  - {degrees: [0, 0, 0.2, 0.6, 1, 0.6, 0.2, 0]}
  - {degrees: [0, 0, 0.2, 0.6, 1, 0.4, 0.8, 0, 0]}
---
type: fuzzy.membership
title: "Trapezoidal"
source: Rybin, figure 3.25b
input:
  kind: trapezoidal
  parameters: {a: 25, b: 40, c: 60, d: 75}
  points: [20, 25, 30, 40, 50, 60, 70, 75, 80]
expect:
  degrees: [0, 0, 0.333333, 1, 1, 1, 0.333333, 0, 0]
  eigenvalue: null
---
type: fuzzy.membership
title: "Gaussian"
source: Rybin, figure 3.26a
input:
  kind: gaussian
  parameters: {c: 50, sigma: 12.5}
  points: [20, 25, 30, 40, 50, 60, 70, 75, 80]
expect:
  degrees: [0.003151, 0.018316, 0.077305, 0.527292, 1, 0.527292, 0.077305, 0.018316, 0.003151]
  eigenvalue: null
---
type: fuzzy.membership
title: "Bell-shaped"
source: Rybin, figure 3.26b
input:
  kind: bell
  parameters: {a: 10, b: 2, c: 50}
  points: [20, 25, 30, 40, 50, 60, 70, 75, 80]
expect:
  degrees: [0.012195, 0.024961, 0.058824, 0.5, 1, 0.5, 0.058824, 0.024961, 0.012195]
  eigenvalue: null
---
type: fuzzy.membership
title: "Z-shaped"
source: Rybin, figure 3.27a
input:
  kind: z_shaped
  parameters: {a: 25, b: 75}
  points: [20, 25, 30, 40, 50, 60, 70, 75, 80]
expect:
  degrees: [1, 1, 0.975528, 0.793893, 0.5, 0.206107, 0.024472, 0, 0]
  eigenvalue: null
---
type: fuzzy.membership
title: "S-shaped"
source: Rybin, figure 3.27b (formula corrected)
input:
  kind: s_shaped
  parameters: {a: 25, b: 75}
  points: [20, 25, 30, 40, 50, 60, 70, 75, 80]
expect:
  degrees: [0, 0, 0.02, 0.18, 0.5, 0.82, 0.98, 1, 1]
  eigenvalue: null
---
type: fuzzy.membership
title: "Numbers near pi"
source: Rybin, example 3.119
input:
  kind: near
  parameters: {c: 3.14159, m: 2}
  points: [1, 2, 3, 4, 5]
expect:
  degrees: [0.101321, 0.218036, 0.767326, 0.289546, 0.122391]
  eigenvalue: null
---
type: fuzzy.membership
title: "Sigmoid"
source: constructed
input:
  kind: sigmoid
  parameters: {a: 0.2, b: 50}
  points: [20, 25, 30, 40, 50, 60, 70, 75, 80]
expect:
  degrees: [0.002473, 0.006693, 0.017986, 0.119203, 0.5, 0.880797, 0.982014, 0.993307, 0.997527]
  eigenvalue: null
---
type: fuzzy.membership
title: "Votes of ten experts"
source: constructed
input:
  kind: frequency
  experts: 10
  votes: [10, 7, 2, 0]
expect:
  degrees: [1, 0.7, 0.2, 0]
  eigenvalue: null
---
type: fuzzy.membership
title: "Pairwise comparisons"
source: constructed
input:
  kind: pairwise
  matrix: [[1, 3, 5], ["1/3", 1, 3], ["1/5", "1/3", 1]]
expect:
  degrees: [0.636986, 0.258285, 0.104729]
  eigenvalue: 3.038511
