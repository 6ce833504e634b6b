type: code.properties
method: direct
title: "Distance of two words"
source: Rybin, example 1.78
input: {words: ["0111", "1010"]}
expect:
  prefix: true
  prefix_pair: null
  distance: 3
  corrects: 1
  linear: false
  cyclic: false
  perfect: false
  steps:
    distances:
      - [0, 3]
      - [3, 0]
reject:
  - {distance: 2}
---
type: code.properties
title: "The repetition code"
source: Rybin, examples 1.79-1.82
input: {words: ["000", "111"], received: "010110"}
expect:
  prefix: true
  prefix_pair: null
  distance: 3
  corrects: 1
  linear: true
  cyclic: true
  perfect: true
  regions: {"000": ["000", "001", "010", "100"], "111": ["011", "101", "110", "111"]}
  decoded: ["000", "111"]
  steps:
    distances:
      - [0, 3]
      - [3, 0]
---
type: code.properties
title: "Reading a prefix code"
source: Rybin, example 1.87, table 1.38
input: {words: {a: "01", b: "00", c: "110", d: "101", e: "100", f: "1111", g: "1110"}, received: "0010010101"}
expect:
  prefix: true
  prefix_pair: null
  distance: null
  corrects: null
  linear: null
  cyclic: null
  perfect: null
  regions: null
  decoded: [b, e, d, a]
---
type: code.properties
title: "Not a prefix code"
source: constructed
input: {words: ["0", "01", "11"]}
expect:
  prefix: false
  prefix_pair: ["0", "01"]
  distance: null
  corrects: null
  linear: null
  cyclic: null
  perfect: null
  regions: null
---
type: code.properties
title: "Several words that begin others"
source: constructed
input: {words: [a, ab, abc, c]}
expect: {prefix: false, prefix_pair: [a, ab]}
accept:
  - {prefix_pair: [a, abc]}
reject:
  - {prefix_pair: [c, abc]}
