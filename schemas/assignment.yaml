$schema: http://json-schema.org/draft-07/schema#
title: A specrun assignment
type: object
required: [problems]
properties:
  assignment: {type: string, description: The title.}
  format: {const: 1}
  lang: {enum: [en, ru]}
  reveal: {enum: [marks, mistake, answer], description: How much the feedback shows.}
  ties: {enum: [any, book], description: Whether tables must break ties as the book does.}
  problems: {type: object, description: Each problem under its name.}
definitions:
  problem:
    type: object
    properties:
      type: {description: "The question, as family.question."}
      method: {description: The algorithm whose tables are asked for.}
      title: {type: string}
      source: {type: string}
      text: {type: string, description: Your own wording of the task.}
      input: {description: The same data for everyone.}
      file: {type: string, description: A spec to take the problem from.}
      generate: {description: Options for drawing each student's own input.}
      variants: {description: "A list of inputs; the roster says who has which."}
      hide: {type: array, description: Input fields that students are not shown.}
      points: {type: number}
      ask: {description: "Fields and `steps.` tables, as a list or with the points of each."}
      ties: {enum: [any, book]}
      expect: {description: Your own answer; grading stops if it is judged wrong.}
      accept: {}
      reject: {}
