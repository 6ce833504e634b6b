# An example assignment; docs/teaching.md walks through it.
assignment: Sample homework
problems:
  p1:
    type: number.gcd
    input: {a: 64, b: 81}
    points: 4
    ask: {gcd: 1, bezout: 1, steps.euclid: 2}
  p2:
    type: graph.shortest_paths
    input:
      graph:
        edges: [[A, B, 2], [A, C, 2], [B, D, 5], [C, D, 3], [C, E, 7], [D, E, 1]]
      source: A
      target: E
    points: 6
    ask: [distances, path, steps.protocol]
