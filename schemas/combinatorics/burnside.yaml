$schema: http://json-schema.org/draft-07/schema#
title: Colourings up to symmetry
task: Count the colourings, taking two as the same if a symmetry carries one to the other.
description: >-
  The symmetries are the group of the `generators`, the turns of a solid acting on one `part` of it,
  or the turns of a polygon in its plane; `reflections` adds a shape's mirror symmetries. Give the
  number of `colors`, not all of which need be used, or the `counts` of places of each colour. η is the
  number of colourings that a symmetry keeps. With `generators` and at most 64 colourings, the table
  `marks` has a + where an element keeps a colouring; the elements are numbered as in
  combinatorics.permutation_group. A group given by generators is listed, which reaches an order of a
  few hundred thousand.
ru:
  title: Раскраски с точностью до симметрии
  task: Найдите число раскрасок, считая одинаковыми те, которые переводятся друг в друга симметрией.
  description: >-
    Симметрии — это группа с образующими `generators`, вращения тела, действующие на его части `part`,
    или повороты многоугольника в плоскости; `reflections` добавляет зеркальные симметрии фигуры.
    Задайте число цветов `colors` (использовать все не обязательно) или количества мест каждого цвета
    `counts`. η — число раскрасок, неподвижных при симметрии. Если даны образующие и раскрасок не больше
    64, в таблице `marks` стоит +, когда элемент сохраняет раскраску; элементы нумеруются, как в
    combinatorics.permutation_group. Группа, заданная образующими, перечисляется, так что её порядок
    может достигать нескольких сотен тысяч.
source: Rybin §1.6.16.3
keywords: [burnside, polya, orbits, bracelets, бернсайд, пойа, орбиты, браслеты]
misprints:
  - Rybin's table 1.51 lacks the mark of the colouring 0001 under a_0, though the identity keeps them all.

input:
  oneOf: [{required: [generators]}, {required: [shape]}]
  allOf: [{oneOf: [{required: [colors]}, {required: [counts]}]}]
  dependencies: {n: [generators], part: [shape]}
  properties:
    generators: {$ref: "../notation/permutation.yaml#/permutations", with: {degree: n}, minItems: 1, title: generators of the group, ru: образующие группы}
    n: {type: integer, minimum: 1, maximum: 1000000, title: number of places, ru: число мест}
    shape:
      title: shape
      ru: фигура
      enum: [tetrahedron, cube, octahedron, triangular_prism, polygon]
      enum_ru: [тетраэдр, куб, октаэдр, треугольная призма, многоугольник]
    part: {enum: [vertices, edges, faces], enum_ru: [вершины, рёбра, грани], title: what is coloured, ru: что раскрашивается}
    sides: {type: integer, minimum: 3, title: number of sides, ru: число сторон}
    reflections: {type: boolean, default: false, title: mirror images are the same, ru: зеркальные образы одинаковы}
    colors: {type: integer, minimum: 1, title: number of colours, ru: число цветов}
    counts: {type: array, items: {type: integer, minimum: 0}, title: places of each colour, ru: число мест каждого цвета}

answer:
  main: [count]
  properties:
    count: {type: integer, title: number of colourings, ru: число раскрасок}
    group_order: {type: integer, title: order of the group, ru: порядок группы}
    fixed_total: {type: integer, title: sum of η over the group, ru: сумма η по группе}

methods:
  burnside:
    title: Burnside's lemma
    ru: лемма Бернсайда
