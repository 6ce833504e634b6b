type: number.continued_fraction_value
method: recurrence
title: "Back to a fraction"
source: Rybin, example 1.16
input: {terms: [1, 1, 2, 12, 1, 2]}
expect:
  value: "196/117"
  steps:
    convergents:
      - [null, 1, 1, 2, 12, 1, 2]
      - [1, 1, 2, 5, 62, 67, 196]
      - [0, 1, 1, 3, 37, 40, 117]
reject:
  - {value: "117/196"}
  - {value: "1 + 1/(1 + 1/(2 + 1/(12 + 1/(1 + 1/2))))"}
---
type: number.continued_fraction_value
method: continuant
title: "The 13 products of example 1.18"
source: constructed
input: {terms: [1, 1, 2, 12, 1, 2]}
expect:
  value: "196/117"
  steps:
    continuants:
      - [[48, 48, 24, 24, 24, 12, 4, 4, 2, 2, 2, 1, 1], 196]
      - [[48, 24, 24, 12, 4, 2, 2, 1], 117]
---
type: number.continued_fraction_value
method: recurrence
title: "Periodic"
source: Rybin, example 1.20
input: {terms: [5], period: [3, 2, 3, 10]}
expect:
  value: "2*sqrt(7)"
  steps:
    convergents:
      - [null, 5, 3, 2, 3, 10]
      - [1, 5, 16, 37, 127, 1307]
      - [0, 1, 3, 7, 24, 247]
