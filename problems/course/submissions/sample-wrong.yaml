# A sample: p1 is wrong, and p2 is missing.
answers:
  p1: {gcd: 3, bezout: [1, 1]}
