type: machine.markov_run
method: simulate
title: "The identity"
source: "Rybin, example 3.143"
input:
  markov: ["eps ->. eps"]
  word: ab
expect:
  halts: true
  outcome: final
  result: ab
  step_count: 1
  steps:
    trace:
    - [null, ab]
    - [1, ab]
reject:
  - outcome: no_rule
  - step_count: 0
---
type: machine.markov_run
method: simulate
title: "Defined nowhere"
source: "Rybin, example 3.143"
input:
  markov: ["eps -> eps"]
  word: ab
expect:
  halts: false
  outcome: cycle
  result: null
  step_count: 1
  steps:
    trace:
    - [null, ab]
    - [1, ab]
---
type: machine.markov_run
method: simulate
title: "Unary sum 2 + 3 + 1"
source: "Rybin, example 3.144"
input:
  markov: ["*1 -> eps", "eps ->. eps"]
  arguments: [2, 3, 1]
expect:
  halts: true
  outcome: final
  result: "1111111"
  step_count: 3
  value: 6
  steps:
    trace:
    - [null, "111*1111*11"]
    - [1, "111111*11"]
    - [1, "1111111"]
    - [2, "1111111"]
---
type: machine.markov_run
method: simulate
title: "Delete the first a"
source: "Rybin, example 3.145"
input:
  markov: ["a ->. eps", "b -> b"]
  word: bbaba
expect:
  halts: true
  outcome: final
  result: bbba
  step_count: 1
---
type: machine.markov_run
method: simulate
title: "Squeeze repeats"
source: "Rybin, example 3.146"
input:
  markov: ["aa -> a", "bb -> b", "cc -> c"]
  word: aabcccb
expect:
  halts: true
  outcome: no_rule
  result: abcb
  step_count: 3
---
type: machine.markov_run
method: simulate
title: Reversal
source: "Rybin, example 3.147 (the markers written * and #)"
input:
  markov: ["** -> #", "#a -> a#", "#b -> b#", "#* -> #", "# ->. eps", "*aa -> a*a", "*ab -> b*a", "*ba -> a*b",
    "*bb -> b*b", "eps -> *"]
  word: abb
expect:
  halts: true
  outcome: final
  result: bba
  step_count: 14
  steps:
    trace:
    - [null, abb]
    - [10, "*abb"]
    - [7, "b*ab"]
    - [7, "bb*a"]
    - [10, "*bb*a"]
    - [9, "b*b*a"]
    - [10, "*b*b*a"]
    - [10, "**b*b*a"]
    - [1, "#b*b*a"]
    - [3, "b#*b*a"]
    - [4, "b#b*a"]
    - [3, "bb#*a"]
    - [4, "bb#a"]
    - [2, "bba#"]
    - [5, bba]
---
type: machine.markov_run
method: simulate
title: "Invert bits"
source: "Rybin, example 3.148"
input:
  markov: ["*0 -> 1*", "*1 -> 0*", "* ->. eps", "eps -> *"]
  word: "1101"
expect:
  halts: true
  outcome: final
  result: "0010"
  step_count: 6
  steps:
    trace:
    - [null, "1101"]
    - [4, "*1101"]
    - [2, "0*101"]
    - [2, "00*01"]
    - [1, "001*1"]
    - [2, "0010*"]
    - [3, "0010"]
---
type: machine.markov_run
method: simulate
title: Sorting
source: "Rybin, example 3.149"
input:
  markov: ["20 -> 02", "10 -> 01", "21 -> 12"]
  word: "2110"
expect:
  halts: true
  outcome: no_rule
  result: "0112"
  step_count: 5
  steps:
    trace:
    - [null, "2110"]
    - [2, "2101"]
    - [2, "2011"]
    - [1, "0211"]
    - [3, "0121"]
    - [3, "0112"]
---
type: machine.markov_run
method: simulate
title: "Balanced brackets"
source: "Rybin, example 3.150"
input:
  markov: ["() -> eps"]
  word: "(()())"
expect:
  halts: true
  outcome: no_rule
  result: eps
  step_count: 3
---
type: machine.markov_run
method: simulate
title: "Append a"
source: "Rybin, example 3.151"
input:
  markov: ["*a -> a*", "*b -> b*", "* ->. a", "eps -> *"]
  word: bbab
expect:
  halts: true
  outcome: final
  result: bbaba
  step_count: 6
  steps:
    trace:
    - [null, bbab]
    - [4, "*bbab"]
    - [2, "b*bab"]
    - [2, "bb*ab"]
    - [1, "bba*b"]
    - [2, "bbab*"]
    - [3, bbaba]
---
type: machine.markov_run
method: simulate
title: "Base 4 to base 2, the faulty scheme"
source: "Rybin, example 3.152, scheme (3.88)"
input:
  markov: ["0 -> 00", "1 -> 01", "2 -> 10", "3 -> 11"]
  word: "0123"
  max_steps: 2
expect:
  halts: false
  outcome: limit
  result: null
  step_count: 2
  steps:
    trace:
    - [null, "0123"]
    - [1, "00123"]
    - [1, "000123"]
---
type: machine.markov_run
method: simulate
title: "Base 4 to base 2"
source: "Rybin, example 3.152, scheme (3.89)"
input:
  markov: ["*0 -> 00*", "*1 -> 01*", "*2 -> 10*", "*3 -> 11*", "* ->. eps", "eps -> *"]
  word: "0123"
expect:
  halts: true
  outcome: final
  result: "00011011"
  step_count: 6
  steps:
    trace:
    - [null, "0123"]
    - [6, "*0123"]
    - [1, "00*123"]
    - [2, "0001*23"]
    - [3, "000110*3"]
    - [4, "00011011*"]
    - [5, "00011011"]
