type: fuzzy.operations
title: "Union"
source: Rybin, example 3.115
input:
  sets:
    A: {a: 1, b: 1, c: 0.9, d: 0.8, e: 0.6, f: 0.5, g: 0.4, h: 0.2}
    B: {a: 0.5, b: 1, c: 0.6, d: 0.4, e: 0.2, f: 0, g: 0, h: 0}
  expression: "A | B"
expect:
  result: {a: 1, b: 1, c: 0.9, d: 0.8, e: 0.6, f: 0.5, g: 0.4, h: 0.2}
  steps:
    degrees:
      - [1, 1, 0.9, 0.8, 0.6, 0.5, 0.4, 0.2]
      - [0.5, 1, 0.6, 0.4, 0.2, 0, 0, 0]
      - [1, 1, 0.9, 0.8, 0.6, 0.5, 0.4, 0.2]
accept:
  - {result: "1/a + 1/b + 0.9/c + 0.8/d + 0.6/e + 0.5/f + 0.4/g + 0.2/h"}
reject:
  - {result: {a: 0.5, b: 1, c: 0.6, d: 0.4, e: 0.2}}
---
type: fuzzy.operations
title: "Intersection"
source: Rybin, example 3.116
input:
  sets:
    A: {a: 1, b: 1, c: 0.9, d: 0.8, e: 0.6, f: 0.5, g: 0.4, h: 0.2}
    B: {a: 0.5, b: 1, c: 0.6, d: 0.4, e: 0.2, f: 0, g: 0, h: 0}
  expression: "A & B"
expect:
  result: {a: 0.5, b: 1, c: 0.6, d: 0.4, e: 0.2, f: 0, g: 0, h: 0}
---
type: fuzzy.operations
title: "Difference"
source: Rybin, example 3.117
input:
  sets:
    A: {a: 1, b: 1, c: 0.9, d: 0.8, e: 0.6, f: 0.5, g: 0.4, h: 0.2}
    B: {a: 0.5, b: 1, c: 0.6, d: 0.4, e: 0.2, f: 0, g: 0, h: 0}
  expression: "difference(A, B)"
expect:
  result: {a: 0.5, b: 0, c: 0.3, d: 0.4, e: 0.4, f: 0.5, g: 0.4, h: 0.2}
---
type: fuzzy.operations
title: "Concentration"
source: Rybin, example 3.118
input:
  sets: {A: {a: 0.3, b: 0.6, c: 1}}
  expression: "con(A)"
expect:
  result: {a: 0.09, b: 0.36, c: 1}
---
type: fuzzy.operations
title: "Dilation"
source: Rybin, example 3.118
input:
  sets: {A: {a: 0.3, b: 0.6, c: 1}}
  expression: "dil(A)"
expect:
  result: {a: 0.547723, b: 0.774597, c: 1}
---
type: fuzzy.operations
title: "A level set with its degrees"
source: Rybin, example 3.112
input:
  sets: {A: {a: 0.2, b: 0.8, c: 0.5, d: 0.1, e: 0.25}}
  expression: "cut(A, 0.25)"
expect:
  result: {a: 0, b: 0.8, c: 0.5, d: 0, e: 0.25}
---
type: fuzzy.operations
title: "The law of contradiction fails"
source: Rybin, example 3.120
input:
  sets: {A: {a: 1, b: 0.8, c: 0.6, d: 0.4, e: 0.2, f: 0}}
  expression: "A & !A"
expect:
  result: {a: 0, b: 0.2, c: 0.4, d: 0.4, e: 0.2, f: 0}
  steps:
    degrees:
      - [1, 0.8, 0.6, 0.4, 0.2, 0]
      - [0, 0.2, 0.4, 0.4, 0.2, 0]
---
type: fuzzy.operations
title: "The law of the excluded middle fails"
source: Rybin, example 3.120
input:
  sets: {A: {a: 1, b: 0.8, c: 0.6, d: 0.4, e: 0.2, f: 0}}
  expression: "A | !A"
expect:
  result: {a: 1, b: 0.8, c: 0.6, d: 0.6, e: 0.8, f: 1}
---
type: fuzzy.operations
title: "Disjunctive sum"
source: Rybin, example 3.121 (corrected)
input:
  universe: [a, b, c, d]
  sets: {A: {a: 0.9, b: 1, d: 0.6}, B: {a: 0.7, c: 1, d: 0.4}}
  expression: "A ^ B"
expect:
  result: {a: 0.3, b: 1, c: 1, d: 0.6}
  steps:
    degrees:
      - [0.9, 1, 0, 0.6]
      - [0.7, 0, 1, 0.4]
      - [0.3, 1, 1, 0.6]
---
type: fuzzy.operations
title: "Algebraic sum"
source: Rybin, example 3.121 (the printed numbers)
input:
  universe: [a, b, c, d]
  sets: {A: {a: 0.9, b: 1, d: 0.6}, B: {a: 0.7, c: 1, d: 0.4}}
  expression: "algebraic_sum(A, B)"
expect:
  result: {a: 0.97, b: 1, c: 1, d: 0.76}
---
type: fuzzy.operations
title: "Convex combination"
source: Rybin, example 3.122
input:
  sets: {A1: {a: 0.5, b: 1}, A2: {b: 0.2, c: 1}}
  weights: [0.4, 0.6]
expect:
  result: {"a,b": 0.32, "a,c": 0.8, "b,b": 0.52, "b,c": 1}
---
type: fuzzy.operations
title: "Increasing fuzziness by a kernel"
source: Rybin, example 3.123
input:
  sets: {A: {a: 0.8, b: 0.6, c: 0.2, d: 0}}
  kernel: {a: {a: 1, b: 0.4}, b: {b: 1, c: 0.4, d: 0.4}, c: {c: 1, d: 0.5}, d: {d: 1}}
  expression: "blur(A)"
expect:
  result: {a: 0.8, b: 0.6, c: 0.24, d: 0.24}
  steps:
    degrees:
      - [0.8, 0.6, 0.2, 0]
      - [0.8, 0.6, 0.24, 0.24]
