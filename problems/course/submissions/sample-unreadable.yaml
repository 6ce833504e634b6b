# A sample: p1 gives an expression for a number, and p2 is under a name that the assignment lacks.
answers:
  p1: {gcd: 9^9^9}
  problem2: {path: [A, C, D, E]}
