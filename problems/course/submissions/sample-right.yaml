# A sample: all right, with other Bézout coefficients and another tie-break than the book's.
answers:
  p1:
    gcd: 1
    bezout: (-62, 49)
    steps:
      euclid: |
        | 64 | 81 | 64 | 17 | 13 |  4 |   1 |   0 |
        |    |    |  0 |  1 |  3 |  1 |   3 |   4 |
        |  1 |  0 |  1 | -1 |  4 | -5 |  19 | -81 |
        |  0 |  1 |  0 |  1 | -3 |  4 | -15 |  64 |
  p2:
    distances: {A: 0, B: 2, C: 2, D: 5, E: 6}
    path: A -> C -> D -> E
    steps:
      protocol:
        - [2/A, 2/A, inf, inf]
        - [2/A, null, 5/C, 9/C]
        - [null, null, 5/C, 9/C]
        - [null, null, null, 6/D]
