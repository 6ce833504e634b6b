type: code.cyclic_generators
method: factoring
title: "Generators of (15, 7) codes"
source: Rybin, example 1.85
input: {length: 15, message_length: 7}
expect:
  factors: [
    ["1 + x", 1], ["1 + x + x^2", 1], ["1 + x + x^4", 1], ["1 + x^3 + x^4", 1],
    ["1 + x + x^2 + x^3 + x^4", 1]]
  count: 3
  generators: ["1 + x + x^2 + x^4 + x^8", "1 + x + x^3 + x^4 + x^5 + x^7 + x^8", "1 + x^4 + x^6 + x^7 + x^8"]
  generator: "1 + x + x^2 + x^4 + x^8"
accept:
  - {generator: "(1 + x + x^4)(1 + x + x^2 + x^3 + x^4)"}
reject:
  - {generator: "1 + x^8"}
  - {generator: "1 + x + x^4"}
---
type: code.cyclic_generators
title: "Length 4: repeated factors"
source: Rybin, example 1.84
input: {length: 4}
expect:
  factors: [["1 + x", 4]]
  count: 3
  generators: ["1 + x", "1 + x^2", "1 + x + x^2 + x^3"]
  generator: "1 + x"
