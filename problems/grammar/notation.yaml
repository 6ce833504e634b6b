type: grammar.notation
method: last_operation
title: "Infix to postfix by the last operation"
source: "Rybin, example 3.176"
input:
  expression: "(a + b) * c - d"
expect:
  valid: true
  infix: "(a + b) * c - d"
  prefix: "- * + a b c d"
  postfix: "a b + c * d -"
  tree: ["-", ["*", ["+", a, b], c], d]
  steps:
    unfolding:
    - ["<(a + b) * c> <d> -"]
    - ["<a + b> <c> * <d> -"]
    - ["<a> <b> + <c> * <d> -"]
    - ["a b + c * d -"]
accept:
  - {infix: "((a + b) * c) - d", postfix: "ab+c*d-"}
reject:
  - infix: "c * (a + b) - d"
  - infix: "a + b * c - d"
---
type: grammar.notation
method: prefix_parse
title: "Prefix to infix"
source: "Rybin, example 3.177, table 3.54"
input:
  expression: "/a+b*-cdf"
  notation: prefix
expect:
  valid: true
  infix: "a / (b + (c - d) * f)"
  prefix: "/ a + b * - c d f"
  postfix: "a b c d - f * + /"
  tree: ["/", a, ["+", b, ["*", ["-", c, d], f]]]
  steps:
    parse:
    - ["<e>", "<e>"]
    - ["<op> <e> <e>", "<e> <op> <e>"]
    - ["/ <e> <e>", "<e> / <e>"]
    - ["/ a <e>", "a / <e>"]
    - ["/ a <op> <e> <e>", "a / <e> <op> <e>"]
    - ["/ a + <e> <e>", "a / (<e> + <e>)"]
    - ["/ a + b <e>", "a / (b + <e>)"]
    - ["/ a + b <op> <e> <e>", "a / (b + <e> <op> <e>)"]
    - ["/ a + b * <e> <e>", "a / (b + <e> * <e>)"]
    - ["/ a + b * <op> <e> <e> <e>", "a / (b + <e> <op> <e> * <e>)"]
    - ["/ a + b * - <e> <e> <e>", "a / (b + (<e> - <e>) * <e>)"]
    - ["/ a + b * - c <e> <e>", "a / (b + (c - <e>) * <e>)"]
    - ["/ a + b * - c d <e>", "a / (b + (c - d) * <e>)"]
    - ["/ a + b * - c d f", "a / (b + (c - d) * f)"]
---
type: grammar.notation
method: counters
title: "The tree of a postfix record"
source: "Rybin, examples 3.178, 3.179"
input:
  expression: "ab+cd*f-/"
  notation: postfix
expect:
  valid: true
  infix: "(a + b) / (c * d - f)"
  prefix: "/ + a b - * c d f"
  postfix: "a b + c d * f - /"
  tree: ["/", ["+", a, b], ["-", ["*", c, d], f]]
  steps:
    counters:
    - ["a b + c d * f - /", [1, 2, 1, 2, 3, 2, 3, 2, 1], "a b +", "c d * f -"]
    - ["a b +", [1, 2, 1], a, b]
    - ["c d * f -", [1, 2, 1, 2, 1], "c d *", f]
    - ["c d *", [1, 2, 1], c, d]
---
type: grammar.notation
method: stack
title: "Infix to postfix with a stack"
source: "Rybin, example 3.181, table 3.58"
input:
  expression: "(a + b) * c - d"
expect:
  valid: true
  infix: "(a + b) * c - d"
  prefix: "- * + a b c d"
  postfix: "a b + c * d -"
  tree: ["-", ["*", ["+", a, b], c], d]
  steps:
    stack:
    - ["(", null, "("]
    - [a, a, "("]
    - ["+", a, "+ ("]
    - [b, "a b", "+ ("]
    - [")", "a b +", null]
    - ["*", "a b +", "*"]
    - [c, "a b + c", "*"]
    - ["-", "a b + c *", "-"]
    - [d, "a b + c * d", "-"]
    - [null, "a b + c * d -", null]
---
type: grammar.notation
method: stack
title: "A unary operation"
source: constructed
input:
  expression: "sqrt(x1 + 12) * y"
expect:
  valid: true
  infix: "sqrt(x1 + 12) * y"
  prefix: "* sqrt + x1 12 y"
  postfix: "x1 12 + sqrt y *"
  tree: ["*", [sqrt, ["+", x1, "12"]], "y"]
  steps:
    stack:
    - [sqrt, null, sqrt]
    - ["(", null, "( sqrt"]
    - [x1, x1, "( sqrt"]
    - ["+", x1, "+ ( sqrt"]
    - ["12", "x1 12", "+ ( sqrt"]
    - [")", "x1 12 +", sqrt]
    - ["*", "x1 12 + sqrt", "*"]
    - ["y", "x1 12 + sqrt y", "*"]
    - [null, "x1 12 + sqrt y *", null]
