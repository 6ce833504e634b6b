type: graph.maze_path
method: lee
title: Four neighbours
source: constructed
input:
  grid:
    - S..#...
    - .#.#.#.
    - .#...#.
    - .####..
    - '.....#F'
expect:
  exists: true
  length: 14
  path: [[1, 1], [1, 2], [1, 3], [2, 3], [3, 3], [3, 4], [3, 5], [2, 5], [1, 5], [1, 6], [1, 7], [2, 7], [3, 7], [4, 7], [5, 7]]
  steps:
    wave:
      - [0, 1, 2, '#', 8, 9, 10]
      - [1, '#', 3, '#', 7, '#', 11]
      - [2, '#', 4, 5, 6, '#', 12]
      - [3, '#', '#', '#', '#', 14, 13]
      - [4, 5, 6, 7, 8, '#', 14]
---
type: graph.maze_path
method: lee
title: Eight neighbours
source: constructed
input:
  grid:
    - S..#...
    - .#.#.#.
    - .#...#.
    - .####..
    - '.....#F'
  neighborhood: moore
expect:
  exists: true
  length: 6
  path: [[1, 1], [1, 2], [2, 3], [3, 4], [3, 5], [4, 6], [5, 7]]
  steps:
    wave:
      - [0, 1, 2, '#', 5, 5, 6]
      - [1, '#', 2, '#', 4, '#', 6]
      - [2, '#', 3, 3, 4, '#', 6]
      - [3, '#', '#', '#', '#', 5, 6]
      - [4, 4, 5, 6, 6, '#', 6]
---
type: graph.maze_path
title: Either way round a wall
input:
  grid: [S.., .#., ..F]
expect: {length: 4}
accept:
  - {path: [[1, 1], [2, 1], [3, 1], [3, 2], [3, 3]]}
reject:
  - {path: [[1, 1], [1, 2], [2, 2], [3, 2], [3, 3]]}
  - {path: [[1, 1], [1, 2], [2, 3], [3, 3]]}
---
type: graph.maze_path
title: No way through
input:
  grid: [S.#., .#.F]
expect: {exists: false, length: null, path: null}
