# A sample: see first.yaml.
answers:
  p1: {gcd: 2}
  p2: {path: [A, C, D, E]}
