format: 1
parts:
  - {reference: PS1, mtbf: 500000, nonoperating_rate: 0.1, source: Data sheet}
  - {reference: B1, rate: 1.5, nonoperating_rate: 0, source: Data sheet}
