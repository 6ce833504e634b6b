type: probability.random_variable
method: definition
title: "A mean"
source: Rybin, example 1.154 (corrected)
input: {values: [5, 4, 3], probabilities: [0.2, 0.5, 0.3]}
expect:
  values: [3, 4, 5]
  probabilities: [0.3, 0.5, 0.2]
  mean: 3.9
  variance: 0.49
  steps:
    law:
      - [3, 4, 5]
      - [0.3, 0.5, 0.2]
    deviations:
      - [0.81, 0.01, 1.21]
reject:
  - {mean: 3.3}
  - {values: [5, 4, 3]}
---
type: probability.random_variable
title: "A variance"
source: Rybin, example 1.155
input: {values: [1, 2, 5], probabilities: [0.3, 0.5, 0.2]}
expect:
  values: [1, 2, 5]
  probabilities: [0.3, 0.5, 0.2]
  mean: 2.3
  variance: 2.01
  steps:
    law:
      - [1, 2, 5]
      - [0.3, 0.5, 0.2]
    deviations:
      - [1.69, 0.09, 7.29]
---
type: probability.random_variable
title: "Black balls among two drawn"
source: Rybin, example 1.156
input: {urn: {black: 4, white: 5}, draw: 2, value: black}
expect:
  values: [0, 1, 2]
  probabilities: [5/18, 5/9, 1/6]
  mean: 8/9
  variance: 35/81
  steps:
    law:
      - [0, 1, 2]
      - [5/18, 5/9, 1/6]
    deviations:
      - [64/81, 1/81, 100/81]
---
type: probability.random_variable
title: "Two values from their moments"
source: constructed
input: {probabilities: [0.6, 0.4], mean: 1.4, variance: 0.24}
expect:
  values: [1, 2]
  probabilities: [0.6, 0.4]
  mean: 1.4
  variance: 0.24
---
type: probability.random_variable
title: "Two irrational values"
source: constructed
input: {probabilities: [1/3, 2/3], mean: 1, variance: 1}
expect:
  values: [1 - sqrt(2), 1 + sqrt(1/2)]
