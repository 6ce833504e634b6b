$schema: http://json-schema.org/draft-07/schema#
title: A specrun submission
type: object
required: [answers]
properties:
  assignment: {type: string}
  student: {type: string, description: "A hint only: the file or its folder names the student."}
  format: {const: 1}
  answers: {description: "Each problem's answer under its name, in the shape of a spec's `expect`."}
