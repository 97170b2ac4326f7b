format: 1
name: Derated driver
environment: GF
derating_standard: house
tables: [stresses.csv]
parts:
  - {reference: C1-C3, value: 1uF 50V X7R, footprint: C_0805}
  - {reference: C4, description: Aluminium electrolytic capacitor 100uF 35V}
  - {reference: C5, value: 100nF 50V X7R, footprint: C_0603}
  - {reference: "R1, R2", value: 10k 0.1W 75V, footprint: R_0603}
  - {reference: Q1, description: MOSFET N-CH 60V SOT-23, inputs: {voltage: 28, power: 0.1, theta_ja: 350, t_rated: 150}}
  - {reference: Q2, description: Triac 600V}
rules:
  - {class: transistor, derating: {t_junction: 125}}
mission:
  - name: idle
    hours: 8000
    temperature: 30
    inputs: &climate {humidity: 50, cycles: 365, t_swing: 5, cycle_hours: 20, t_peak: 85, vibration: 0.1, pi_application: 1.5, protection: hermetic}
  - {name: summer noon, hours: 760, temperature: 80, inputs: *climate}
