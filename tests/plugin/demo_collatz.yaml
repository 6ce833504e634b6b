title: Collatz steps
task: Count the steps to 1.
description: Halves an even number and takes 3n + 1 of an odd one.
source: folklore
input:
  required: [n]
  properties:
    n: {type: integer, minimum: 1, title: start}
    mode: {type: string, title: how to misbehave}
answer:
  main: [count]
  properties:
    count: {type: integer, title: steps}
    word: {type: string, title: a word}
methods:
  iterate: {title: iteration}
