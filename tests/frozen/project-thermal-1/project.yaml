format: 1
environment: GF
temperature: 55
parts:
  - {reference: U1, fit: 16.7, quoted_at: 55, activation_energy: 0.7, temperature_rise: 20, source: Imaginary sheet}
  - reference: U2
    life_test: {devices: 231, hours: 1000, failures: 0, temperature: 125, confidence: 60}
    activation_energy: 0.7
    source: Imaginary test
  - {reference: A1, rate: 30, nonoperating_rate: 2, nonoperating_ratio: 3, source: Imaginary returns}
assemblies:
  - name: printer
    duty_cycle: 25%
    power_cycles: 10
    parts: [{reference: A2, rate: 30, nonoperating_rate: 2, source: Imaginary sheet}]
mission:
  - {name: run, hours: 1000}
  - name: sleep
    hours: 7000
    rules:
      - {references: U1, temperature_rise: 0}
      - {references: A1, skip: Unplugged}
      - {assembly: printer, rate: 6, source: Imaginary standby figure}
