relation:
  decoder: specrun.notation.relation:RelationKind
  type: object
  properties:
    elements: {type: array, items: {type: string}, description: Their order breaks ties.}
    pairs: {type: array, items: {type: array}, description: "[x, y] means x R y."}
    matrix: {type: array, items: {type: array}, description: "1 in row x, column y means x R y."}
  manual: |
    A relation is `{elements: [a, b, c], pairs: [[a, b], [b, c]]}`, where `[x, y]` means x R y; in
    an order, x is the smaller. A `matrix` of 0 and 1, with a row and a column for each element,
    may stand in place of `pairs`.
element:
  # `with: {of: FIELD}` names the input field that holds the relation.
  decoder: specrun.notation.relation:Element
  type: string
  manual: An element is any name that the relation lists, such as `a` or `12`.
