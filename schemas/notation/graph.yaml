graph:
  decoder: specrun.notation.graph_input:GraphKind
  type: object
  properties:
    directed: {type: boolean, default: false}
    vertices: {type: array, items: {type: string}, description: Their order breaks ties.}
    edges: {type: array, items: {type: array}, description: "[a, b] or [a, b, weight]"}
    matrix: {type: array, items: {type: array}, description: "0, inf and null mean no edge."}
    adjacency: {type: object, description: Each vertex with the list of its neighbours.}
vertex:
  decoder: specrun.notation.graph:Vertex
  type: string
edge:
  decoder: specrun.notation.graph:Ends
  type: array
path:
  decoder: specrun.notation.graph:Path
  type: array
