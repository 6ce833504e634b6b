assignment: "Sample homework with variants"
student: "sample-1"
answers:
  p1:
    gcd: 8
    bezout: [23, -33]
    steps:
      euclid:
        - [712, 496, 216, 64, 24, 16, 8, 0]
        - [null, null, 1, 2, 3, 2, 1, 2]
        - [1, 0, 1, -2, 7, -16, 23, -62]
        - [0, 1, -1, 3, -10, 23, -33, 89]
  p2:
    distances: {A: 0, B: 5, C: 3, D: 7, E: 1, F: 6}
    path: [A, E, B]
    steps:
      protocol:
        - [11/A, 3/A, 13/A, 1/A, 10/A]
        - [5/E, 3/A, 13/A, null, 6/E]
        - [5/E, null, 7/C, null, 6/E]
        - [null, null, 7/C, null, 6/E]
        - [null, null, 7/C, null, null]
  p3:
    gcd: 23
    steps:
      binary:
        - [0, 391, 299]
        - [0, [92, 46, 23], 299]
        - [0, 23, [276, 138, 69]]
        - [0, 23, [46, 23]]
