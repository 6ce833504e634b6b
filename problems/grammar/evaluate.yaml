type: grammar.evaluate
method: postfix_stack
title: "A postfix record"
source: "Rybin, example 3.180, table 3.55"
input:
  expression: "ab+cd*f-/"
  notation: postfix
  values: {a: 7, b: 8, c: 4, d: 3, f: 9}
expect:
  defined: true
  value: 5
  steps:
    stack:
    - [7, [7]]
    - [8, [8, 7]]
    - ["+", [15]]
    - [4, [4, 15]]
    - [3, [3, 4, 15]]
    - ["*", [12, 15]]
    - [9, [9, 12, 15]]
    - ["-", [3, 15]]
    - ["/", [5]]
reject:
  - value: "1/5"
---
type: grammar.evaluate
method: prefix_stack
title: "A prefix record"
source: "Rybin, example 3.177, with the values of example 3.180"
input:
  expression: "/a+b*-cdf"
  notation: prefix
  values: {a: 7, b: 8, c: 4, d: 3, f: 9}
expect:
  defined: true
  value: "7/17"
  steps:
    stack:
    - [9, [9]]
    - [3, [3, 9]]
    - [4, [4, 3, 9]]
    - ["-", [1, 9]]
    - ["*", [9]]
    - [8, [8, 9]]
    - ["+", [17]]
    - [7, [7, 17]]
    - ["/", ["7/17"]]
