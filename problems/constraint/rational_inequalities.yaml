type: constraint.rational_inequalities
method: tss
title: "Without slack unknowns"
source: "Kryvyi, example 6"
input:
  system:
    - "-3*x - 4*y + 5*z - 6*u >= 0"
    - "2*x + 3*y - 2*z + u >= 0"
    - "x - y - z + 2*u >= 0"
  variables: [x, y, z, u]
expect:
  solvable: true
  solution: [17, -2, 9, 0]
  points: [[0, 0, 0, 0]]
  rays: [[1, 0, 1, 0], [9, 2, 7, 0], [7, -4, 1, 0]]
  lines: [[7, 6, 21, 10]]
  steps:
    tss:
      - [1, line, [-4, 3, 0, 0], 1]
      - [1, line, [5, 0, 3, 0], 4]
      - [1, line, [-2, 0, 0, 1], -3]
      - [1, ray, [-1, 0, 0, 0], -2]
      - [2, line, [-7, 4, -1, 0], -10]
      - [2, line, [14, -9, 0, -1], 21]
      - [2, ray, [-3, 2, 0, 0], -5]
      - [2, ray, [-4, 3, 0, 0], -7]
      - [3, line, [-7, -6, -21, -10], null]
      - [3, ray, [1, 0, 1, 0], null]
      - [3, ray, [9, 2, 7, 0], null]
      - [3, ray, [7, -4, 1, 0], null]
---
type: constraint.rational_inequalities
method: tss_slack
title: "With slack unknowns"
source: "Kryvyi, example 5"
input:
  system:
    - "-3*x - 4*y + 5*z - 6*u >= 0"
    - "2*x + 3*y - 2*z + u >= 0"
    - "x - y - z + 2*u >= 0"
  variables: [x, y, z, u]
expect:
  solvable: true
  solution: [17, -2, 9, 0]
  points: [[0, 0, 0, 0]]
  rays: [[1, 0, 1, 0], [9, 2, 7, 0], [7, -4, 1, 0]]
  lines: [[7, 6, 21, 10]]
  steps:
    tss:
      - [1, line, [-4, 3, 0, 0, 0, 0, 0], 1]
      - [1, line, [5, 0, 3, 0, 0, 0, 0], 4]
      - [1, line, [-2, 0, 0, 1, 0, 0, 0], -3]
      - [1, ray, [-1, 0, 0, 0, 3, 0, 0], -2]
      - [2, line, [-7, 4, -1, 0, 0, 0, 0], -10]
      - [2, line, [14, -9, 0, -1, 0, 0, 0], 21]
      - [2, ray, [-3, 2, 0, 0, 1, 0, 0], -5]
      - [2, ray, [-4, 3, 0, 0, 0, 1, 0], -7]
      - [3, line, [-7, -6, -21, -10, 0, 0, 0], null]
      - [3, ray, [1, 0, 1, 0, 2, 0, 0], null]
      - [3, ray, [9, 2, 7, 0, 0, 10, 0], null]
      - [3, ray, [7, -4, 1, 0, 0, 0, 10], null]
---
type: constraint.rational_inequalities
method: tss
title: "More rows than the rank: a triangle"
source: constructed
input:
  system:
    - "x >= 0"
    - "y >= 0"
    - "2*x + 3*y <= 6"
expect:
  solvable: true
  solution: [1, 2/3]
  points: [[0, 0], [3, 0], [0, 2]]
  rays: []
  lines: []
  steps:
    tss:
      - [1, line, [0, 1, 0], 1]
      - [1, ray, [0, 0, 1], 0]
      - [1, ray, [1, 0, 0], 0]
      - [2, ray, [0, 0, 1], 6]
      - [2, ray, [1, 0, 0], -2]
      - [2, ray, [0, 1, 0], -3]
      - [3, ray, [0, 0, 1], null]
      - [3, ray, [3, 0, 1], null]
      - [3, ray, [0, 2, 1], null]
---
type: constraint.rational_inequalities
method: tss_slack
title: "No solution"
source: constructed
input:
  system:
    - "x + y >= 2"
    - "x + y <= 1"
expect:
  solvable: false
  solution: null
  points: null
  rays: null
  lines: null
  steps:
    tss:
      - [1, line, [1, -1, 0, 0, 0], 0]
      - [1, ray, [2, 0, 1, 0, 0], -1]
      - [1, ray, [1, 0, 0, 1, 0], -1]
      - [2, line, [1, -1, 0, 0, 0], null]
---
type: constraint.rational_inequalities
method: double_description
title: A half of a strip, along a line
input:
  system: [x > 0, y >= 0, y + 0*z <= 2]
expect: {solvable: true}
accept:
  - solution: [7, 0, 3]
    points: [[0, 0, 5], [0, 2, -1]]
    rays: [[3, 0, 1]]
    lines: [[0, 0, -2]]
reject:
  - {solution: [0, 1, 0]}
  - {points: [[0, 0, 0], [0, 1, 0]]}
  - {points: [[0, 0, 0], [0, 0, 1]]}
  - {rays: []}
