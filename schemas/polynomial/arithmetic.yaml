$schema: http://json-schema.org/draft-07/schema#
title: Arithmetic of polynomials
task: Carry out the operation, open all brackets and collect like terms.
description: >-
  Adds, subtracts, multiplies or expands polynomials in one or several variables, and orders the
  terms lexicographically. The modulus need not be prime. The result must be written expanded. If
  it is 0, it has no degree and no leading term. For two polynomials in one variable, a table
  lists their coefficients and the result's, from the highest power down.
ru:
  title: Действия с многочленами
  task: Выполните действие, раскройте все скобки и приведите подобные члены.
  description: >-
    Складывает, вычитает, умножает многочлены от одной или нескольких переменных или раскрывает
    скобки и упорядочивает члены лексикографически. Модуль может быть составным. Результат нужно
    записать без скобок и подобных членов. У нулевого результата нет ни степени, ни старшего члена.
    Для двух многочленов от одной переменной в таблице стоят их коэффициенты и коэффициенты
    результата, начиная со старшей степени.
source: Rybin §1.4.1, §1.5.5.1
keywords: [add, multiply, expand, leading term, сложение, умножение, раскрыть скобки, старший член]
misprints:
  - Two loop ends that close nothing are printed after algorithm 1.19; they should not be there.

input:
  required: [operation, a]
  properties:
    operation:
      enum: [add, subtract, multiply, expand]
      enum_ru: [сложение, вычитание, умножение, раскрытие скобок]
      title: operation
      ru: действие
    a:
      title: first polynomial
      ru: первый многочлен
      $ref: ../notation/polynomial.yaml#/element
    b:
      title: second polynomial
      ru: второй многочлен
      $ref: ../notation/polynomial.yaml#/element
      description: Not for `expand`.
    variables: {$ref: "../notation/polynomial.yaml#/variables"}
    modulus:
      title: modulus
      ru: модуль
      description: Without it, the coefficients are rational.
      type: integer
      minimum: 2

answer:
  main: [result]
  properties:
    result:
      title: result, expanded
      ru: результат без скобок и подобных членов
      $ref: ../notation/polynomial.yaml#/element
      with: {expanded: true}
    degree: {type: integer, title: total degree, ru: полная степень}
    leading_term:
      title: leading term
      ru: старший член
      $ref: ../notation/polynomial.yaml#/element
    exponents:
      title: exponents of the terms, highest first
      ru: наборы показателей, начиная со старшего члена
      type: array
      items: {type: array, items: {type: integer}}

methods:
  coefficients:
    title: term by term
    ru: почленно
  flint:
    title: the FLINT library
    ru: библиотека FLINT
    description: >-
      No tables. With no `method`, it runs for a product of more than 50,000 pairs of terms.
