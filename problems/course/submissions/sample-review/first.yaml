# A sample: this file and second.yaml disagree on p1, so the teacher must choose.
answers:
  p1: {gcd: 1}
