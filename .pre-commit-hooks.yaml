- id: relmodel-fmt
  name: relmodel fmt
  description: Gives model files the one layout.
  entry: relmodel fmt
  language: python
  files: \.rel$
- id: relmodel-check
  name: relmodel check
  description: Checks whole libraries, since an edit to one file can break another.
  entry: relmodel check
  args: [--strict, .]
  language: python
  files: \.(rel|yaml)$
  pass_filenames: false
