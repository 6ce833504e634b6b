type: boolean.superposition
method: post
title: "Conjunction by the proof of Post's theorem"
source: Rybin, example 3.70
input:
  functions: {f: {formula: "x & y -> z"}, g: {formula: "x ^ y"}}
  target: {formula: "x & y"}
expect:
  expressible: true
  term: "g(f(x, y, g(f(x, x, x), f(x, x, x))), f(x, x, x))"
  steps:
    construction:
      - ["f(x, x, x)"]
      - ["g(1, 1)"]
      - ["g(1, x)"]
      - ["!f(x, y, 0)"]
accept:
  - {term: "g(f(y, x, g(x, x)), f(y, y, y))"}
reject:
  - {term: "g(f(x, y, 0), 1)"}
  - {term: "f(x, y, g(x, x))"}
---
type: boolean.superposition
method: closure
title: "The constant 0"
source: Rybin, example 3.70
input:
  functions: {f: {formula: "x & y -> z"}, g: {formula: "x ^ y"}}
  target: {formula: "0"}
expect:
  expressible: true
  term: "g(f(x, x, x), f(x, x, x))"
---
type: boolean.superposition
method: closure
title: "The Peirce arrow"
source: Rybin, problem 3.15 (corrected)
input:
  functions: {f: {formula: "x & y -> z"}, g: {formula: "x ^ y"}}
  target: {formula: "x nor y"}
expect:
  expressible: true
  term: "g(x, f(y, y, x))"
---
type: boolean.superposition
method: post
title: "Conjunction from disjunction and negation"
source: Rybin, example 3.51
input:
  functions: {d: {formula: "x | y"}, n: {formula: "!x"}}
  target: {formula: "x & y"}
expect:
  expressible: true
  term: "n(d(n(x), n(y)))"
  steps:
    construction:
      - ["d(x, !x)"]
      - ["!1"]
      - ["n(x)"]
      - ["!d(!x, !y)"]
---
type: boolean.superposition
title: "Monotone functions give no negation"
input:
  functions: {c: {formula: "x & y"}, d: {formula: "x | y"}, zero: {formula: "0"}, one: {formula: "1"}}
  target: {formula: "!x"}
expect:
  expressible: false
  term: null
---
type: boolean.superposition
title: A function named after its connective
input:
  functions: {nand: {formula: "x nand y"}}
  target: {formula: "x | y"}
expect: {expressible: true, term: "nand(nand(x, x), nand(y, y))"}
accept:
  - {term: "nand((nand(y, y)), nand(x, x))"}
reject:
  - {term: "nand(x, y)"}
  - {term: "nand(!(x), !y)"}
