$schema: http://json-schema.org/draft-07/schema#
title: Number of relations with given properties
task: Count the relations on a set of n elements that have all of the listed properties.
description: >-
  Tests every binary relation on a set of up to four elements, which are told apart, so isomorphic
  relations count separately. The properties are those of `relation.properties`; with none, all
  relations count. The table sorts the relations by their number of pairs.
ru:
  title: Число отношений с заданными свойствами
  task: Найдите число отношений на множестве из n элементов, обладающих всеми указанными свойствами.
  description: >-
    Перебирает все бинарные отношения на множестве не более чем из четырёх элементов. Элементы
    различимы, поэтому изоморфные отношения считаются отдельно. Свойства те же, что в
    `relation.properties`; если список пуст, считаются все отношения. В таблице отношения
    распределены по числу пар.
source: Rybin §2.3
keywords: [enumeration, number of orders, перебор, число порядков]

input:
  required: [n]
  properties:
    n: {type: integer, minimum: 1, maximum: 4, title: number of elements, ru: число элементов}
    properties:
      title: properties
      ru: свойства
      type: array
      as: set
      default: []
      items:
        enum: [reflexive, irreflexive, symmetric, asymmetric, antisymmetric, transitive, tolerance,
          equivalence, preorder, order, strict_order, linear_order]

answer:
  main: [count]
  properties:
    count: {type: integer, title: number of relations, ru: число отношений}

methods:
  enumeration: {title: exhaustive search, ru: полный перебор}
