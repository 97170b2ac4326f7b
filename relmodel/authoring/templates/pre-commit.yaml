# `pre-commit install` makes these run before each commit. They use the relmodel that is on your path.
repos:
  - repo: local
    hooks:
      - id: relmodel-fmt
        name: relmodel fmt
        entry: relmodel fmt
        language: system
        files: \.rel$
      - id: relmodel-check
        name: relmodel check
        entry: relmodel check --strict
        args: [@LIBRARY@]
        language: system
        files: \.(rel|yaml)$
        pass_filenames: false
