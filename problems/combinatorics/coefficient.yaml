type: combinatorics.coefficient
method: series
title: "Domino strips"
source: Rybin, example 1.128
input: {function: "1/(1 - x - y)", term: "x^3*y^2"}
expect:
  coefficient: 10
---
type: combinatorics.coefficient
title: "The sequence n"
source: Rybin, example 1.130
input: {function: "z/(1 - z)^2", term: "z^5"}
expect:
  coefficient: 5
  series: [0, 1, 2, 3, 4, 5]
---
type: combinatorics.coefficient
title: "Partitions into at most three parts"
source: Rybin, example 1.132
input: {function: "1/((1 - z)*(1 - z^2)*(1 - z^3))", term: "z^7"}
expect:
  coefficient: 8
  series: [1, 1, 2, 3, 4, 5, 7, 8]
---
type: combinatorics.coefficient
title: "Catalan numbers"
source: Rybin, section 1.7.4
input: {function: "(1 - sqrt(1 - 4*z))/2", term: "z^6"}
expect:
  coefficient: 42
  series: [0, 1, 1, 2, 5, 14, 42]
---
type: combinatorics.coefficient
title: "A binomial term"
source: Rybin, theorem 1.62
input: {function: "(x + y)^7", term: "x^3*y^4"}
expect:
  coefficient: 35
reject:
  - {coefficient: 21}
---
type: combinatorics.coefficient
method: flint
title: A far coefficient
input: {function: "1/((1 - z)*(1 - z^2))", term: "z^(10^18)"}
ask: [coefficient]
expect: {coefficient: 500000000000000001}
