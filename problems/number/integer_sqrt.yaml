type: number.integer_sqrt
method: heron
title: "2520"
source: Rybin, example 1.5, table 1.4
input: {n: 2520}
expect:
  root: 50
  exact: false
  steps:
    heron:
      - [2520, 1260]
      - [1260, 631]
      - [631, 317]
      - [317, 162]
      - [162, 88]
      - [88, 58]
      - [58, 50]
      - [50, 50]
reject:
  - {root: 51}
---
type: number.integer_sqrt
method: heron
title: "221"
source: Rybin, example 1.5, table 1.5
input: {n: 221}
expect:
  root: 14
  exact: false
  steps:
    heron:
      - [221, 111]
      - [111, 56]
      - [56, 29]
      - [29, 18]
      - [18, 15]
      - [15, 14]
      - [14, 14]
---
type: number.integer_sqrt
method: flint
title: "Twenty decimals of the root of 2"
source: constructed
input: {n: 2 * 10^40}
expect:
  root: 141421356237309504880
  exact: false
