# The values that an input might have where it is only a default or a guess.
# They set the range of a prediction, and never its rate. Where a reason names no range, the values are a judgement.
# For each input, the first entry that applies is used.
format: 1

plausible:
  # The audits. Each default is the guide's value for a maker or a process that was not assessed.
  - {inputs: [pi_process], shared: true, values: [1, 8], reason: An audit of the process gives a factor from 1 to 8.}
  - {inputs: [pi_pm], shared: true, values: [0.5, 2], reason: An assessment of the part's maker gives a factor from 0.5 to 2.}
  - {inputs: [pi_ruggedising], shared: true, values: [1, 2], reason: An audit of the design gives a factor from 1 to 2.}
  - {inputs: [pi_pw], values: [1, 30], reason: An audit of the use of power transistors gives a factor from 1 to 30.}

  # The phases, where a project only assumes their conditions.
  - inputs: [t_ambient, t_peak]
    shared: true
    plus: [-15, 25]
    reason: The air in an enclosure may be near that of a room, or well above what was assumed.
  - inputs: [humidity]
    shared: true
    plus: [-20, 20]
    reason: The mean humidity of a place varies by about this much with its climate and heating.
  - inputs: [cycles, cycle_hours, t_swing, vibration]
    shared: true
    times: [0.5, 2]
    reason: A condition that was assumed and not measured may be half or twice as severe.
  - {inputs: [pi_application], shared: true, values: [1, 10], reason: The guide's application factor runs from 1 to 10.}

  # The part and its place in the circuit.
  - inputs: [signal]
    models: [integrated_circuit]
    where: {type: [digital, fpga, microprocessor, flash, sram, dram]}
    among: [[digital]]
    reason: A digital microcircuit is in a digital circuit.
  - inputs: [signal, interface]
    shared: true
    values: all
    reason: A BOM does not say what sort of circuit a part is in.
  - inputs: [temperature_rise]
    models: [discrete]
    where: {type: [tvs]}
    values: [0]
    reason: A protection diode conducts only in a surge, so it is no warmer than the board around it.
  - inputs: [temperature_rise]
    origins: [default, guess]
    values: [0, 40]
    times: [2]
    reason: A part that carries only a signal has no rise, and one near its rated load has tens of degrees.
  - inputs: [theta_ja]
    times: [0.5, 2]
    reason: The default is typical of the package. The board and the airflow can halve or double it.
  - inputs: [stress]
    values: [0.1, 0.9]
    reason: A working design may use little of a rating, or all but a tenth of it.
  - inputs: [resistance]
    values: [10, 1000000]
    reason: Nothing gives the resistance, so it may be in any band.
  - inputs: [capacitance]
    times: [0.01, 100]
    reason: The text does not settle the capacitance, and one class is made over several decades.
  - inputs: [rated_voltage, rated_current, rated_power]
    times: [0.25, 4]
    reason: The value is that of a typical part, or one of several in the text. This part's may be a few times more or less.
  - inputs: [t_rated]
    values: [70, 85, 125]
    reason: These are the usual rated temperatures.
  - inputs: [matings_per_year]
    values: [0, 50]
    reason: A connector may stay mated for life, or be used every week.
  - inputs: [elements]
    origins: [default]
    values: []
    reason: A package of several dice would be named as one.
  - inputs: [pins, elements]
    times: [0.5, 2]
    reason: The count is that of a usual part of its kind. Others have from half to twice as many.
  - inputs: [cv_class]
    where: {type: [ceramic_1], capacitance: {most: 0.0047}}
    values: [low, medium]
    reason: The high class of type I starts at 1e-6 volt-farads, which this capacitance reaches only above 200 V.
  - inputs: [cv_class]
    where: {type: [ceramic_2], capacitance: {most: 0.47}}
    values: [low, medium]
    reason: The high class of type II starts at 1e-4 volt-farads, which this capacitance reaches only above 200 V.
  - inputs: [type]
    where: {type: [power_film]}
    values: [power_film, thick_film]
    reason: Only one source puts the power class at a rating of 1 W, and a large chip may belong with the small ones.
  - inputs: [type]
    among:
      - [thick_film, precision_smd]
      - [precision_leaded, power_film]
      - [power_wirewound, precision_wirewound]
      - [ceramic_2, ceramic_1]
      - [aluminium_wet, aluminium_solid]
      - [tantalum_smd]
      - [tantalum_bead, tantalum_axial]
      - [wet_tantalum_elastomer, wet_tantalum_glass, wet_tantalum_case]
      - [wirewound_inductor, power_inductor, multilayer_inductor]
      - [signal_transformer, power_transformer]
      - [digital, analog]
      - [flash, sram, dram]
      - [mosfet, jfet]
      - [resonator, oscillator]
      - [board, rectangular]
    reason: These are the guide's classes that such a text may mean.
  - inputs: [chip]
    where: {package: [smd_signal]}
    among: [[signal_diode, rectifier]]
    reason: The guide sorts chips by a rating that the text does not give. A small signal package holds no power chip.
  - inputs: [chip]
    where: {package: [smd_flat_lead, smd_medium, smd_glass], chip: [tvs]}
    values: []
    reason: A package of this size holds no protection diode of 3 kW.
  - inputs: [chip]
    where: {chip: [rectifier]}
    values: [signal_diode, rectifier, power_rectifier]
    reason: The guide sorts diodes by a rated current that the text does not give.
  - inputs: [chip]
    among:
      - [signal_diode, rectifier]
      - [power_rectifier, rectifier]
      - [zener, power_zener]
      - [tvs, power_tvs]
      - [bipolar, power_bipolar]
      - [mosfet, power_mosfet]
    reason: The guide sorts chips by a rating that the text does not give.
  - inputs: [package]
    models: [integrated_circuit, optocoupler]
    among:
      - [SO, SSOP, TSSOP, QFN]
      - [LQFP, PQFP, QFN]
      - [PBGA_1mm, PBGA_1.27mm]
      - [PDIP]
    reason: These are the packages that are usual for such a part, or that differ only in their pitch.
  - inputs: [package]
    models: [discrete]
    among:
      - [smd_signal, smd_medium, smd_flat_lead, smd_c_lead]
      - [smd_power, leaded_power]
      - [leaded_signal, leaded_metal, leaded_power]
    reason: These are the classes of package that are usual for such a part.
  - inputs: [mounting]
    among: [[through_hole, surface_mount]]
    reason: The text does not say how the part is mounted.
  - inputs: [package, color, output, dielectric, cv_class, technology_limit]
    values: all
    reason: Nothing in the line favours one of the guide's choices.
