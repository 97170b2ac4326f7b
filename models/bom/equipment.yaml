# What a prediction needs to know about the shipped models, beyond the models themselves.
format: 1

# Names for several models at once, for the `class` of a project's rule.
classes:
  microcircuit: [logic_array, microprocessor, memory, vhsic, gaas, hybrid, saw, bubble_memory]
  transistor: [bipolar_transistor, fet, unijunction_transistor, rf_fet, gaas_fet, rf_low_noise_transistor, rf_power_transistor]
  semiconductor: [diode, rf_diode, thyristor, optoelectronic, display, laser_diode, bipolar_transistor, fet,
                  unijunction_transistor, rf_fet, gaas_fet, rf_low_noise_transistor, rf_power_transistor]
  inductive: [coil, transformer]

# The lines that no BOM lists. An entry that names no model takes the first, with these guesses.
interconnection:
  board:
    models: [plated_through_holes, surface_mount]
    guess: {quality: commercial}
    absent: The board itself (Section 16) is not included. Add `board` to a project file.
    absent_from: No line stands for the board (Section 16) of {names}. Add `board` to each such assembly.
  joints:
    models: [connection]
    guess: {type: reflow_solder}
    absent: No line counts solder joints (Section 17) beyond any that a board's own model covers. Add `joints` to a project file.
    absent_from: No line counts the solder joints (Section 17) of {names}. Add `joints` to each such assembly.

# What any part may be given, whether or not its rate reads it. Derating limits read these.
quantities:
  voltage: {title: Applied voltage, unit: V}
  rated_voltage: {title: Rated voltage, unit: V}
  current: {title: Operating current, unit: A}
  rated_current: {title: Rated current, unit: A}
  power: {title: Power dissipated, unit: W}
  rated_power: {title: Rated power, unit: W}
  t_case: {title: Case temperature, unit: C, least: -273}
  t_junction: {title: Junction temperature, unit: C, least: -273}
  t_hot_spot: {title: Hot-spot temperature, unit: C, least: -273}
  t_rated: {title: Highest rated temperature, unit: C, least: -273}
  temperature_rise: {title: Rise above the air around the part, unit: delta_C}
  theta_ja: {title: "Thermal resistance, junction to ambient", unit: C/W}
  theta_jc: {title: "Thermal resistance, junction to case", unit: C/W}

# Temperatures of a part itself, which power keeps at or above the ambient.
own_temperatures: [t_case, t_junction, t_hot_spot, t_frame]

# Inputs that are a fraction of a rating.
ratios: [stress]

# The parts that the checklist of Table 4-1 asks a report to point out.
critical: [vhsic, vhsic_detailed, gaas, hybrid]

# Combines the ballpark methods, as Section V of RADC-TR-84-83 does.
ballpark: radc-84-83/combined

# What `relmodel init` writes where it was told nothing.
starting_environment: GF
starting_conditions: {temperature: 40, quality: commercial}
examples:
  board: |
    board:
      inputs: {planes: 4, automated_holes: 120, quality: commercial}
    joints: {inputs: {type: reflow_solder}}
  rules: |
    - class: capacitor
      inputs: {stress: 0.4}
      derating: {stress: 0.6}
    - references: R1-R4, R7
      inputs: {power: 20mW}
    - part_number: ABC123*
      fit: 4.2
      source: The maker's reliability report, 55 C, 60% confidence
    - references: U1
      factors: {pi_Q: 3}
      reason: Screened to our own specification
  mission: |
    mission:
      - {name: storage, hours: 8000, powered: false, environment: GB, temperature: 20, power_cycles: 0.114}
      - {name: use, hours: 760, environment: GF, temperature: 40}
    repair_hours: 4
