# A controller for four solenoid valves, with a 24 V supply, analogue sensor inputs and an RS-485 port.
# The design is imaginary. So are its stresses, its mission and the sensor maker's rate: do not reuse them.
format: 1
name: Valve controller
edition: 217f-n2
bom: bom.csv
document: {number: RP-001, revision: A, customer: Imaginary Irrigation, date: 2026-03-02}
requirement: {mtbf: 15000}

# The netlist gives the stress of each part that lies between two rails, and the table gives the rest.
netlist: board.net
rails: {VIN: 28V, +24V: 28V, +5V*: 5V, +3V3: 3.3V, VDDA: 3.3V, GND: 0V}
tables: [stresses.csv]

environment: GF   # ground, fixed: a cabinet in a pump house
temperature: 40   # the air in the cabinet, in C
quality: commercial
repair_hours: 4

board:
  - handbook: 217f
    description: Four layers, 160 x 100 mm
    inputs: {planes: 4, automated_holes: 37, hand_soldered_holes: 0, quality: commercial}
  - handbook: fides-2022
    description: Four layers, 160 x 100 mm
    inputs: {layers: 4, connections: 413, track_width: 150um, technology: through_hole}
joints: &reflowed {inputs: {type: reflow_solder}}

assemblies:
  - name: Power supply
    references: C1-C10, D1-D3, F1, J1, L1, L2, U2, U3
    temperature_rise: 10
    joints: *reflowed
  - name: Valve drivers
    references: D4-D7, J2, Q1-Q4, R1-R12, U8
    temperature_rise: 15
    joints: *reflowed
  - name: Sensor inputs
    references: C31-C38, D8-D11, FB2, J3, R27-R34, RT1, U5, U6, U9-U13
    joints: *reflowed

rules:
  # The stress of a signal part that neither gives, and the design rules that every part is tested against.
  - class: capacitor
    inputs: {voltage: 3.3V}
    derating: {stress: 0.6}
  - class: resistor
    inputs: {power: 2mW}
    derating: {stress: 0.5}
  - class: [microcircuit, semiconductor]
    derating: {t_junction: 110}

  # What the table has no column for.
  - {handbook: 217f, references: "D2, D3", inputs: {type: power_rectifier}}
  - {handbook: 217f, references: D8-D12, inputs: {type: switching}}
  - handbook: 217f
    references: K1
    inputs: {type: general_purpose, load: resistive, current: 0.5A, rated_current: 5A, cycles_per_hour: 1}
  - handbook: 217f
    references: SW1
    inputs: {load: resistive, stress: 0.1}
  - class: microcircuit
    inputs: {package: nonhermetic, years: 2}
  - class: diode
    inputs: {contact: bonded}
  - references: U7
    inputs: {write_cycles: 1000}

  # The handbook has no model for this module.
  - part_number: PS-10
    fit: 850
    nonoperating_rate: 0.04
    source: Imaginary maker's report, 55 C, 60% confidence

  - references: U1
    factors: {pi_Q: 5}
    reason: Every board is burnt in for 168 h and then tested hot and cold

  # With --edition fides-2022: each part's circuit and cooling, and the parts that have no model there.
  - handbook: fides-2022
    references: C1-C10, D1-D7, L1, L2, Q1-Q4, R1-R4, U2
    inputs: {signal: analog_power}
  - handbook: fides-2022
    references: D1, D2, D4-D11, D14, D15, Q1-Q4, R27-R34, R42, U4, U9-U12
    inputs: {interface: true}
  - {handbook: fides-2022, references: K1, fit: 40, nonoperating_rate: 0.004, source: Imaginary maker's report}
  - {handbook: fides-2022, references: "F1, RT1, SW1", fit: 5, nonoperating_rate: 0.001, source: Imaginary maker's report}

mission:
  - {handbook: 217f, name: Storage, hours: 8760, powered: false, environment: GB, temperature: 25, power_cycles: 0.114}
  - {handbook: 217f, name: Transport, hours: 120, powered: false, environment: GM, temperature: 35, power_cycles: 0}
  - {handbook: 217f, name: Irrigation season, hours: 4400, environment: GF, temperature: 40}
  - {handbook: 217f, name: Winter shutdown, hours: 4360, powered: false, environment: GF, temperature: 10, power_cycles: 1.4}

  # The same life as a FIDES profile. The cabinet warms and cools once a day.
  - handbook: fides-2022
    name: Storage
    hours: 8760
    powered: false
    temperature: 25
    inputs: {humidity: 50, cycles: 365, t_swing: 5, cycle_hours: 24, t_peak: 28, vibration: 0.01,
             pi_application: 1.5, protection: hermetic}
  - handbook: fides-2022
    name: Transport
    hours: 120
    powered: false
    temperature: 35
    inputs: {humidity: 60, cycles: 5, t_swing: 20, cycle_hours: 24, t_peak: 45, vibration: 1,
             pi_application: 2, protection: hermetic}
  - handbook: fides-2022
    name: Irrigation season
    hours: 4400
    temperature: 40
    inputs: {humidity: 45, cycles: 183, t_swing: 15, cycle_hours: 24, t_peak: 48, vibration: 0.1,
             pi_application: 3, protection: hermetic}
  - handbook: fides-2022
    name: Winter shutdown
    hours: 4360
    powered: false
    temperature: 10
    inputs: {humidity: 80, cycles: 182, t_swing: 8, cycle_hours: 24, t_peak: 14, vibration: 0.01,
             pi_application: 2, protection: hermetic}
