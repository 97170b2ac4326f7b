# How FIDES takes parts to a prediction: each part is rated over the whole life profile at once.
format: 1

notice: >-
  The FIDES guide itself was not seen. These models come from public implementations of it, and no conformance to the
  guide is claimed.

methods:
  stress: {title: life profile}

mission:
  input: phases
  follows_ambient: [t_peak]
  note: >-
    Each part is rated over the whole life profile, so a rate is per calendar hour, on or off. It is the mean of the
    rates of the phases, weighted by their hours.

unlisted:
  board:
    models: [board]
    absent: The printed circuit board itself is not included.
    absent_from: No line stands for the printed circuit board of {names}.
  joints:
    covered: FIDES counts a part's solder joints in the rate of that part.

inputs:
  ratios: [stress]
  own_temperatures: [t_case, t_junction]

cautions:
  introduction: "These cautions are relmodel's own, since the guide was not seen:"
  points:
    - title: The values are second-hand.
      text: >-
        Many rest on one public implementation. The equations in the appendix give the evidence for each.
        Check those that matter against the guide before signing.
    - title: The life profile decides the result.
      text: >-
        Temperature cycles, humidity, vibration and the application factor are the project's own statements. The
        guide's standard profiles are not here.
    - title: The audits are not done here.
      text: >-
        The process, part manufacturing and ruggedising factors multiply every rate. Unless the project states them,
        they are the values for equipment that has not been audited.
    - title: Some families have no model.
      text: Where the sources lack a family, its parts are unresolved until the project gives them another rate.

checklist:
  introduction: These topics are relmodel's own, and not the guide's.
  topics:
    - {title: The parts add up to the whole, evidence: total}
    - {title: "The life profile is the equipment's", evidence: mission}
    - {title: The audit factors are justified, evidence: inputs, inputs: [pi_process, pi_pm, pi_ruggedising]}
    - {title: Each part's place in the circuit is stated, evidence: inputs, inputs: [pi_placement]}
    - {title: "Temperatures are stated, and are the design's", evidence: temperatures}
    - {title: The drivers of the rate are known, evidence: drivers}
    - {title: Rates from elsewhere are marked and justified, evidence: other_sources}
    - {title: The result can be worked out again, evidence: workings}

init:
  rules: |
    - class: capacitor
      inputs: {voltage: 3.3V}
    - references: R1-R4, R7
      inputs: {power: 20mW, signal: analog, interface: true}
    - references: U1
      inputs: {temperature_rise: 8}
    - part_number: ABC123*
      fit: 4.2
      source: The maker's reliability report, 55 C, 60% confidence
  sections:
    board:
      comment: The printed circuit board. The solder joints are in the rates of the parts.
      text: |
        board:
          inputs: {layers: 4, connections: 400, track_width: 150um, technology: through_hole}
    mission:
      comment: The life profile. These numbers only show the form, so replace each with the equipment's own.
      text: |
        mission:
          - name: idle
            hours: 5840
            powered: false
            temperature: 20
            inputs: {humidity: 60, cycles: 365, t_swing: 5, cycle_hours: 16, t_peak: 23,
                     vibration: 0.01, pi_application: 2, protection: hermetic}
          - name: running
            hours: 2920
            temperature: 40
            inputs: {humidity: 30, cycles: 365, t_swing: 20, cycle_hours: 8, t_peak: 40,
                     vibration: 0.1, pi_application: 2, protection: hermetic}
