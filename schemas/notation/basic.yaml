# Each entry is a schema for editors, and names the Kind that decodes it.
name:
  # A name. `with: {of: FIELD}` limits it to the names in that input field.
  decoder: specrun.notation.scalars:Name
  type: string
bits:
  # A string of 0 and 1.
  decoder: specrun.notation.scalars:Bits
  type: string
distance:
  # A number, or inf.
  decoder: specrun.notation.number:Number
  with: {infinite: true}
  type: number
