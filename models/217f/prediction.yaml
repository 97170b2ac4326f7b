# How MIL-HDBK-217F takes parts to a prediction. Both notices inherit this file.
format: 1

methods:
  stress: {title: part stress}
  count: {title: parts count, suffix: _count}
  ballpark:
    title: ballpark
    suffix: _ballpark
    # As Section V of RADC-TR-84-83 does.
    combine: {model: radc-84-83/combined, with: count}

unpowered:
  title: nonoperating
  suffix: _nonoperating
  needs: [environment, temperature, power_cycles]
  advice: {power_cycles: "Power cycles are per 1,000 hours: 0 for unbroken storage."}

mission:
  note: >-
    The phases are combined by equations 1 to 3 of RADC-TR-85-91, 5.2.1.3: the service-life rate is their mean,
    weighted by hours. An unpowered phase uses that report's nonoperating models.

conditions:
  environment: {start: GF, assume: true}
  temperature: {start: 40, note: "Without one, each model takes its default for the environment."}
  quality: {start: commercial}

# An entry that names no model takes the first, with these guesses.
unlisted:
  board:
    models: [plated_through_holes, surface_mount]
    guess: {quality: commercial}
    # Section 17.1 is for the connections that these two models do not include.
    covers:
      plated_through_holes: {mounting: through_hole, up_to: [automated_holes, hand_soldered_holes]}
      surface_mount: {mounting: surface}
    absent: The board itself (Section 16) is not included.
    absent_from: No line stands for the board (Section 16) of {names}.
  joints:
    models: [connection]
    guess: {type: reflow_solder}
    on_board: {type: [reflow_solder, reflow, hand_solder, hand_solder_unwrapped, hand_solder_without_wrapping]}
    absent: No line counts solder joints (Section 17) beyond any that a board's own model covers.
    absent_from: No line counts the solder joints (Section 17) of {names}.

classes:
  microcircuit: [logic_array, microprocessor, memory, vhsic, gaas, hybrid, saw, bubble_memory]
  transistor: [bipolar_transistor, fet, unijunction_transistor, rf_fet, gaas_fet, rf_low_noise_transistor, rf_power_transistor]
  semiconductor: [diode, rf_diode, thyristor, optoelectronic, display, laser_diode, bipolar_transistor, fet,
                  unijunction_transistor, rf_fet, gaas_fet, rf_low_noise_transistor, rf_power_transistor]
  inductive: [coil, transformer]

inputs:
  ratios: [stress]
  own_temperatures: [t_case, t_junction, t_hot_spot, t_frame]

cautions:
  introduction: "MIL-HDBK-217F sets out the limits of its own method in paragraph 3.3. In short:"
  points:
    - title: It is not a forecast of field reliability.
      text: >-
        What a user measures also depends on how the equipment is run and maintained, and on what is counted as a
        failure. A prediction is for comparing designs and finding their weak points.
    - title: Each rate is a point estimate.
      text: >-
        The models were fitted to the data of their day, and hold for the parts and conditions in those data. The
        digits shown here let the arithmetic be checked; they are no measure of accuracy.
    - title: Newer parts may lie outside the models.
      text: >-
        A modest advance can be extrapolated to, but a new kind of device may not be predictable at all. No model
        covers ionising radiation or nuclear survivability.
    - title: It is only as good as its inputs.
      text: >-
        The part stress method needs detail that an early design lacks, and hopeful inputs can bring almost any design
        to a target without making it better.

checklist:
  introduction: The topics of MIL-HDBK-217F, Table 4-1, on models, allocation and prediction, with what this report has on each.
  topics:
    - {title: The block diagram has every functional element, evidence: block_diagram}
    - {title: Every mode of operation is in the model, evidence: modes}
    - {title: The design achieves the requirement, evidence: requirement}
    - {title: "The requirement is allocated to useful levels, with regard to complexity and margins", evidence: allocation}
    - {title: The parts add up to the whole, evidence: total}
    - {title: Environment and part quality match the requirement, evidence: inputs, inputs: [environment, quality]}
    - {title: "Temperatures are stated, and are the design's", evidence: temperatures}
    - {title: The drivers of the rate are known, evidence: drivers}
    - {title: Rates from elsewhere are marked and justified, evidence: other_sources}
    - {title: The result can be worked out again, evidence: workings}
    - title: Critical technologies are pointed out
      evidence: models
      models: [vhsic, vhsic_detailed, gaas, hybrid]
      called: VHSIC, GaAs or hybrid
      note: A BOM does not show which circuits are application-specific.

init:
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
  sections:
    board:
      comment: The board and the solder joints. With no quantity, the joints are counted from the pins of the parts.
      text: |
        board:
          inputs: {planes: 4, automated_holes: 120, quality: commercial}
        joints: {inputs: {type: reflow_solder}}
    mission:
      comment: A service life in phases. Power cycles are per 1,000 unpowered hours.
      text: |
        mission:
          - {name: storage, hours: 8000, powered: false, environment: GB, temperature: 20, power_cycles: 0.114}
          - {name: use, hours: 760, environment: GF, temperature: 40}
        repair_hours: 4
