type: boolean.completeness
title: "Complete but not a basis"
source: Rybin, example 3.69, table 3.38a
input:
  functions: {f1: {formula: "x ^ y"}, f2: {formula: "x & y"}, f3: {formula: "1"}, f4: {formula: "0"}}
expect:
  complete: true
  contained_in: []
  is_basis: false
  bases: [[f1, f2, f3]]
  steps:
    post:
      - ["+", "-", "+", "-", "-"]
      - ["+", "+", "-", "-", "+"]
      - ["-", "+", "+", "-", "+"]
      - ["+", "-", "+", "-", "+"]
reject:
  - {bases: [[f1, f2, f3, f4]]}
---
type: boolean.completeness
title: "Not complete"
source: Rybin, example 3.69, table 3.38b
input:
  functions: {f1: {formula: "x ^ y ^ z"}, f2: {formula: "x & y"}, f3: {formula: "x -> y"}}
expect:
  complete: false
  contained_in: [T1]
  is_basis: false
  bases: []
  steps:
    post:
      - ["+", "+", "+", "+", "-"]
      - ["+", "+", "-", "-", "+"]
      - ["-", "+", "-", "-", "-"]
---
type: boolean.completeness
title: "A basis of four functions"
source: Rybin, example 3.67
input:
  functions: {f1: {formula: "0"}, f2: {formula: "1"}, f3: {formula: "x & y"}, f4: {formula: "x ^ y ^ z"}}
expect:
  complete: true
  contained_in: []
  is_basis: true
  bases: [[f1, f2, f3, f4]]
---
type: boolean.completeness
title: "Two functions"
source: Rybin, example 3.70, table 3.39
input:
  functions: {f: {formula: "x & y -> z"}, g: {formula: "x ^ y"}}
expect:
  complete: true
  contained_in: []
  is_basis: true
  bases: [[f, g]]
  steps:
    post:
      - ["-", "+", "-", "-", "-"]
      - ["+", "-", "+", "-", "-"]
---
type: boolean.completeness
title: "Functions given by a table"
source: Rybin, problem 3.16, tables 3.40, 3.41
input:
  functions: {f: {vector: "10111101"}, g: {vector: "01010100"}}
expect:
  complete: true
  contained_in: []
  is_basis: true
  bases: [[f, g]]
  steps:
    post:
      - ["-", "+", "-", "-", "-"]
      - ["+", "-", "-", "-", "-"]
---
type: boolean.completeness
title: "All bases"
source: Rybin, problem 3.17, table 3.42
input:
  functions:
    f1: {formula: "x ^ y"}
    f2: {formula: "x & y ^ z"}
    f3: {formula: "x ^ y ^ z ^ 1"}
    f4: {formula: "x & y ^ y & z ^ x & z"}
expect:
  complete: true
  contained_in: []
  is_basis: false
  bases: [[f2, f3], [f1, f3, f4]]
  steps:
    post:
      - ["+", "-", "+", "-", "-"]
      - ["+", "-", "-", "-", "-"]
      - ["-", "-", "+", "+", "-"]
      - ["+", "+", "-", "+", "+"]
