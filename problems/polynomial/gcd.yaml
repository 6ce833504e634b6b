type: polynomial.gcd
method: extended_euclid
title: "Over the rationals"
source: Rybin, example 1.54, table 1.36
input: {a: "x^4 + x^3 - 3*x^2 - 4*x - 1", b: "x^3 + x^2 - x - 1"}
expect:
  gcd: "x + 1"
  bezout: ["-2/3*x + 1/3", "2/3*x^2 - 1/3*x - 4/3"]
  steps:
    euclid:
      - ["x^4 + x^3 - 3*x^2 - 4*x - 1", "x^3 + x^2 - x - 1", "-2*x^2 - 3*x - 1", "-3/4*x - 3/4", 0]
      - [null, null, "x", "-1/2*x + 1/4", "8/3*x + 4/3"]
      - [1, 0, 1, "1/2*x - 1/4", "-4/3*x^2 + 4/3"]
      - [0, 1, "-x", "-1/2*x^2 + 1/4*x + 1", "4/3*x^3 - 4*x - 4/3"]
accept:
  - {bezout: ["(1 - 2x)/3 + x^3 + x^2 - x - 1", "(2x^2 - x - 4)/3 - (x^4 + x^3 - 3x^2 - 4x - 1)"]}
reject:
  - {gcd: "-3/4*x - 3/4"}
  - {bezout: ["x/2 - 1/4", "-x^2/2 + x/4 + 1"]}
---
type: polynomial.gcd
method: extended_euclid
title: "Modulo 2"
source: Rybin, example 1.55, table 1.37
input: {a: "x^5 + x^4 + 1", b: "x^4 + x^2 + 1", modulus: 2}
expect:
  gcd: "x^2 + x + 1"
  bezout: ["x + 1", "x^2"]
  steps:
    euclid:
      - ["x^5 + x^4 + 1", "x^4 + x^2 + 1", "x^3 + x^2 + x", "x^2 + x + 1", 0]
      - [null, null, "x + 1", "x + 1", "x"]
      - [1, 0, 1, "x + 1", "x^2 + x + 1"]
      - [0, 1, "x + 1", "x^2", "x^3 + x + 1"]
---
type: polynomial.gcd
method: integer_euclid
title: "Without fractions"
source: Rybin, example 1.53
input: {a: "2*x^2 + x - 1", b: "3*x^2 + 2*x - 1"}
expect:
  gcd: "x + 1"
  bezout: [-3, 2]
  steps:
    pseudo_divisions:
      - ["2*x^2 + x - 1", "3*x^2 + 2*x - 1", 3, "-x - 1"]
      - ["3*x^2 + 2*x - 1", "-x - 1", 1, 0]
---
type: polynomial.gcd
method: flint
title: "High degrees"
source: constructed
input: {a: "x^3000 - 1", b: "x^1800 - 1", modulus: 7}
expect: {gcd: "x^600 - 1"}
