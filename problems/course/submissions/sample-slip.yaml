# A sample: one slip in each table, carried on correctly.
answers:
  p1:
    gcd: 1
    bezout: [15, -15]
    steps:
      euclid:
        - [64, 81, 64, 17, 13, 4, 1, 0]
        - [null, null, 0, 1, 3, 1, 3, 4]
        - [1, 0, 1, -1, 3, -4, 15, -64]
        - [0, 1, 0, 1, -3, 4, -15, 64]
  p2:
    distances: {A: 0, B: 2, C: 2, D: 6, E: 7}
    path: [A, C, D, E]
    steps:
      protocol:
        - [2/A, 2/A, inf, inf]
        - [null, 2/A, 7/B, inf]
        - [null, null, 6/C, 9/C]
        - [null, null, null, 7/D]
