type: relation.count
method: enumeration
title: Orders on two elements
source: constructed
input:
  n: 2
  properties: [order]
expect:
  count: 3
  steps:
    by_size:
      - [0, 0, 1, 2, 0]
reject:
  - {count: 2}  # up to isomorphism
