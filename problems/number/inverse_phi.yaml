type: number.inverse_phi
method: search
title: "All x with phi(x) = 8"
source: constructed
input: {value: 8}
expect:
  total: 5
  solutions: [15, 16, 20, 24, 30]
accept:
  - {solutions: [30, 24, 20, 16, 15]}
reject:
  - {solutions: [15, 16, 20, 24]}
  - {solutions: [15, 16, 20, 24, 32]}
---
type: number.inverse_phi
method: search
title: "Two x with phi(x) = 12"
source: constructed
input: {value: 12, count: 2}
expect:
  total: 6
  solutions: [13, 21]
accept:
  - {solutions: [42, 36]}
---
type: number.inverse_phi
method: search
title: "No solution"
source: constructed
input: {value: 14}
expect: {total: 0, solutions: []}
