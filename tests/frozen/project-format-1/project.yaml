# Frozen: every later version must read this file. It uses every key of format 1.
format: 1
name: Frozen sample
edition: 217f-n2
method: stress
extrapolate: true
classifier: rules.yaml
environment: GF
temperature: 40
quality: commercial
assume: {years: 2}
bom:
  file: bom.csv
  sheet: BOM
  encoding: utf-8
  columns: {House code: part_number}
  count_by: designators
parts:
  - {reference: F9, quantity: 1, value: 2 A, description: Fuse, footprint: "1206", part_number: F-2, model: fuse}
board: {inputs: {planes: 2, automated_holes: 20}}
joints: [{quantity: 100, inputs: {type: reflow_solder}}]
rules:
  - {class: capacitor, where: {style: CDR}, inputs: {stress: 0.7}, derating: {stress: 0.6}}
  - {part_number: M-1*, fit: 40, nonoperating_rate: 0.004, source: Maker's report}
  - {value: 1 A, factors: {pi_E: 3}, reason: Field returns}
  - {references: R2, skip: Fitted only for test}
  - {row: 7, model: fuse}
assemblies:
  - {name: hot corner, references: R1, temperature_rise: 15}
  - {name: supply, project: supply.yaml, quantity: 2}
redundancy: [{assemblies: [supply], needed: 1}]
mission:
  - {name: storage, hours: 1y, powered: false, environment: GB, temperature: 20, power_cycles: 0.1}
  - {name: use, hours: 1000, environment: GM, temperature: 50}
repair_hours: 4
