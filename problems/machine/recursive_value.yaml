type: machine.recursive_value
method: evaluate
title: "x1 + 1 by superposition"
source: "Rybin, example 3.140"
input:
  recursive: ["f = S(succ, I(1,2))"]
  arguments: [4, 9]
expect:
  defined: true
  value: 5
reject:
  - value: 10
---
type: machine.recursive_value
method: evaluate
title: Addition
source: "Rybin, example 3.141"
input:
  recursive: ["add = R(I(1,1), S(succ, I(3,3)))"]
  arguments: [3, 2]
expect:
  defined: true
  value: 5
  steps:
    values:
    - [0, 3]
    - [1, 4]
    - [2, 5]
---
type: machine.recursive_value
method: evaluate
title: "A constant"
source: "Rybin, example 3.142"
input:
  recursive: ["two = S(succ, S(succ, zero))"]
  arguments: [7]
expect:
  defined: true
  value: 2
---
type: machine.recursive_value
method: evaluate
title: Multiplication
source: "Rybin, example 3.142"
input:
  recursive: ["add = R(I(1,1), S(succ, I(3,3)))", "mul = R(zero, S(add, I(1,3), I(3,3)))"]
  arguments: [4, 3]
expect:
  defined: true
  value: 12
  steps:
    values:
    - [0, 0]
    - [1, 4]
    - [2, 8]
    - [3, 12]
---
type: machine.recursive_value
method: evaluate
title: Power
source: "Rybin, example 3.142"
input:
  recursive: ["add = R(I(1,1), S(succ, I(3,3)))", "mul = R(zero, S(add, I(1,3), I(3,3)))", "pow = R(S(succ, zero), S(mul, I(1,3), I(3,3)))"]
  arguments: [2, 4]
expect:
  defined: true
  value: 16
  steps:
    values:
    - [0, 1]
    - [1, 2]
    - [2, 4]
    - [3, 8]
    - [4, 16]
---
type: machine.recursive_value
method: evaluate
title: "Minimisation: the least y with x - 2y <= 0"
source: constructed
input:
  recursive: ["add = R(I(1,1), S(succ, I(3,3)))", "pred = R(0, I(1,2))", "sub = R(I(1,1), S(pred, I(3,3)))", "half = M(S(sub, I(1,2), S(add, I(2,2), I(2,2))))"]
  arguments: [5]
expect:
  defined: true
  value: 3
  steps:
    values:
    - [0, 5]
    - [1, 3]
    - [2, 1]
    - [3, 0]
