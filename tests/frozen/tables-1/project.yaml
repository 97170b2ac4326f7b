format: 1
environment: GF
temperature: 40
bom: bom.csv
tables:
  - parts.csv
  - {file: stresses.csv, columns: {Vpeak: voltage}}
