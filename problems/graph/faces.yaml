type: graph.faces
method: trace
title: 'K3,3 on the torus with three hexagons'
source: 'Filotti, figure 1b, rebuilt from the text'
input: {rotation: {1: [4, 6, 5], 2: [4, 6, 5], 3: [4, 6, 5], 4: [1, 2, 3], 5: [1, 2, 3], 6: [1, 2, 3]}}
expect:
  faces: [[1, 4, 2, 6, 3, 5], [1, 6, 2, 5, 3, 4], [1, 5, 2, 4, 3, 6]]
  face_count: 3
  genus: 1
  quasiplanar: true
  internal_edges: []
  steps:
    faces:
      - [[1, 4, 2, 6, 3, 5], 6]
      - [[1, 6, 2, 5, 3, 4], 6]
      - [[1, 5, 2, 4, 3, 6], 6]
---
type: graph.faces
method: trace
title: 'K3,3 on the torus with a face of ten edges, two of them twice'
source: 'Filotti, figure 1c, rebuilt from the text'
input: {rotation: {1: [4, 6, 5], 2: [4, 6, 5], 3: [4, 5, 6], 4: [1, 2, 3], 5: [1, 2, 3], 6: [1, 3, 2]}}
expect:
  faces: [[1, 4, 2, 6, 1, 5, 2, 4, 3, 5], [1, 6, 3, 4], [2, 5, 3, 6]]
  face_count: 3
  genus: 1
  quasiplanar: false
  internal_edges: [[2, 4], [1, 5]]
  steps:
    faces:
      - [[1, 4, 2, 6, 1, 5, 2, 4, 3, 5], 10]
      - [[1, 6, 3, 4], 4]
      - [[2, 5, 3, 6], 4]
---
type: graph.faces
method: trace
title: 'Two cycles with a common path: one face'
source: 'Filotti, figures 5 and 6, rebuilt from the text'
input: {rotation: {x: [a, b, c], y: [a, b, c], a: [x, y], b: [x, y], c: [x, y]}}
expect:
  faces: [[x, a, y, b, x, c, y, a, x, b, y, c]]
  face_count: 1
  genus: 1
  quasiplanar: false
  internal_edges: [[x, a], [y, a], [y, b], [x, b], [x, c], [y, c]]
  steps:
    faces:
      - [[x, a, y, b, x, c, y, a, x, b, y, c], 12]
---
type: graph.faces
method: trace
title: K4 in the plane
source: constructed
input: {rotation: {1: [2, 3, 4], 2: [1, 4, 3], 3: [1, 2, 4], 4: [1, 3, 2]}}
expect:
  faces: [[1, 2, 4], [1, 3, 2], [1, 4, 3], [2, 3, 4]]
  face_count: 4
  genus: 0
  quasiplanar: true
  internal_edges: []
  steps:
    faces:
      - [[1, 2, 4], 3]
      - [[1, 3, 2], 3]
      - [[1, 4, 3], 3]
      - [[2, 3, 4], 3]
---
type: graph.faces
title: A triangle with a tail
source: constructed
input: {rotation: {a: [b, c], b: [c, a], c: [a, b, d], d: [c]}}
expect: {face_count: 2, genus: 0, quasiplanar: false, internal_edges: [[d, c]]}
accept:
  - {faces: [[c, b, a], [d, c, a, b, c]]}
reject:
  - {faces: [[a, b, c], [a, c, d, c, b]]}
  - {faces: [[a, c, b]]}
