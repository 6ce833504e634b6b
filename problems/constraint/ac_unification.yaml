type: constraint.ac_unification
method: diophantine
title: "In a commutative monoid"
source: "Kryvyi, example 36"
input:
  left: "x^2*y*a*c"
  right: "z*b^2*c"
  constants: [a, b, c]
expect:
  unifiable: true
  count: 2
  unifiers: [{x: "v1*b", y: u1, z: "u1*v1^2*a"}, {x: v2, y: "u2*b^2", z: "u2*v2^2*a"}]
  steps:
    matrices:
      - [1, 0, 1, 1]
      - [1, 1, 0, 2]
      - [1, 0, 0, 1]
      - [1, 1, 0, 0]
      - [2, 0, 1, 1]
      - [2, 1, 0, 2]
      - [2, 0, 0, 1]
      - [2, 0, 2, 0]
---
type: constraint.ac_unification
method: diophantine
title: "In a commutative semigroup"
source: "Kryvyi, example 37"
input:
  left: "x^2*y*a*c"
  right: "z*b^2*c"
  constants: [a, b, c]
  theory: ac
expect:
  unifiable: true
  count: 4
  unifiers:
    - {x: "u2*b", y: u1, z: "u1*u2^2*a"}
    - {x: b, y: u1, z: "u1*a"}
    - {x: u2, y: "u1*b^2", z: "u1*u2^2*a"}
    - {x: u2, y: "b^2", z: "u2^2*a"}
---
type: constraint.ac_unification
method: diophantine
title: "Counting unifiers of 3x and y1 + y2 + y3 + y4"
source: "Kryvyi, example 38"
input:
  left: "x^3"
  right: "y1*y2*y3*y4"
  theory: ac
expect:
  unifiable: true
  count: 1044569
  unifiers: null
---
type: constraint.ac_unification
method: diophantine
title: "Counting unifiers of 4x and y1 + y2 + y3 + y4"
source: "Kryvyi, example 38"
input:
  left: "x^4"
  right: "y1*y2*y3*y4"
  theory: ac
expect:
  unifiable: true
  count: 34359607481
  unifiers: null
---
type: constraint.ac_unification
method: completion
title: A constant on each side
input: {left: x*a, right: y*b, constants: [a, b], theory: ac}
expect:
  count: 2
  unifiers: [{x: u1*b, y: u1*a}, {x: b, y: a}]
accept:
  - {unifiers: [{x: b, y: a}, {x: b*z, y: a*z}]}
reject:
  - {unifiers: [{x: b*z, y: a*z}]}
  - {unifiers: [{x: b, y: a}, {x: b*z^2, y: a*z^2}]}
