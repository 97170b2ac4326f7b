# The values that an input might have where it is only a default or a guess. Both notices inherit this file.
# They set the range of a prediction, and never its rate. Where a reason names no table, the values are a judgement.
# For each input, the first entry that applies is used.
format: 1

plausible:
  # Conditions.
  - inputs: [environment]
    shared: true
    among: [[GB, GF, GM], [NS, NU], [AIC, AIF, AUC, AUF, ARW], [MF, ML], [SF], [CL]]
    reason: An assumed environment may be any other of its platform, such as ground or air.
  - inputs: [t_ambient]
    shared: true
    plus: [-15, 25]
    reason: The air in an enclosure may be near that of a room, or well above what is usual for its environment.
  - inputs: [quality]
    shared: true
    among: [[commercial, lower, MIL-SPEC, B-1], [M, P, R], [JANTXV, JANTX], [B, S]]
    reason: The text does not settle the screening. The level next to the guess is plausible, but one far from it would show in the part number.

  # Temperatures of the part.
  - inputs: [t_junction]
    models: [laser_diode*]
    plus: [-15, 15]
    most: 75
    reason: Section 6.13 tabulates the junction only up to 75 C.
  - inputs: [t_junction]
    plus: [-15, 40]
    reason: The default stands a fixed rise above the case or the air. An idle part has almost none, and a loaded one far more.
  - inputs: [t_case]
    models: [resistor*]
    plus: [0, 40]
    reason: The default has no self-heating, which a loaded resistor has.
  - inputs: [t_case, t_frame]
    plus: [-5, 30]
    reason: The default is close to the ambient. A part that dissipates, or has a hot neighbour, is warmer.
  - inputs: [t_rise, temperature_rise]
    models: [connector*]
    values: [0, 20]
    reason: Signal contacts do not warm their insert, and loaded power contacts do.
  - inputs: [t_rise, temperature_rise]
    values: [0, 40]
    reason: A part that carries only a signal has no rise, and one near its rated load has tens of degrees.
  - inputs: [theta_jc, theta_ja]
    times: [0.25, 2]
    reason: The default is for one military package. Others differ by their size and their path for heat.
  - inputs: [t_rated]
    models: [coil*, transformer*]
    values: [85, 105, 125, 130, 155]
    reason: These are the usual classes of insulation.
  - inputs: [t_rated]
    values: [85, 105, 125]
    reason: These are the usual rated temperatures.

  # Resistors. With a rating, the power settles the stress too.
  - inputs: [stress]
    models: [resistor*]
    where: {rated_power: known}
    follows: power
    reason: The stress follows from the power and the rating.
  - inputs: [stress]
    models: [resistor*]
    values: [0.1, 0.9]
    reason: Section 9.1 tabulates the power stress from 0.1 to 0.9.
  - inputs: [power]
    models: [resistor*]
    origins: [default]
    where: {rated_power: known, stress: absent}
    times: [0.002, 1.8]
    least: 0.001
    reason: Section 9.1 tabulates the power from 1 mW, and the stress up to 0.9 of the rating.
  - inputs: [power]
    models: [resistor*]
    origins: [default, guess]
    times: [0.002, 2]
    least: 0.001
    reason: Section 9.1 tabulates the power from 1 mW. With no rating to go by, twice the assumed power is the most that is tried.
  - inputs: [rated_power]
    models: [resistor*]
    times: [0.5, 2]
    reason: The rating is the usual one for the size of the package, and makers offer from half to twice that.
  - inputs: [resistance]
    values: [10, 10000000]
    reason: Nothing gives the resistance, so it may be in any band of the resistance factor.
  - inputs: [style]
    models: [resistor*]
    among: [[RM, RL, RN], [RD, RW, RE], [RB], [RV, RQ, RVC, RA], [RJ, RT], [RC], [RZ], [RTH]]
    reason: A commercial part has no military style, and these are built in much the same way.
  - inputs: [voltage_stress]
    values: [0.1, 0.9]
    reason: A variable resistor may have any part of its rated voltage across it.
  - inputs: [taps]
    values: [3, 4]
    reason: A potentiometer has three terminals, and seldom a tap besides.
  - inputs: [elements]
    values: [2, 16]
    reason: Networks are commonly made with 2 to 16 resistors.

  # Capacitors.
  - inputs: [stress]
    models: [capacitor*]
    values: [0.1, 0.9]
    reason: Section 10.1 tabulates the voltage stress from 0.1. A working design keeps a tenth below the rating, where the table ends.
  - inputs: [style]
    models: [capacitor*]
    among: [[CDR], [CK, CC], [CWR, CSR], [CU, CE], [CFR, CQ, CH, CRH], [CP, CZ], [CV, PC, CT], [CL, CLR], [CM, CMR], [CY]]
    reason: A commercial part has no military style, and these have the same dielectric.
  - inputs: [capacitance]
    times: [0.01, 100]
    reason: The text does not settle the capacitance, and one style is made over several decades.
  - inputs: [circuit_resistance]
    values: [0.05, 1]
    reason: The series resistance factor is tabulated from under 0.1 to over 0.8 ohms per volt.
  - inputs: [peak_ac_voltage]
    values: []
    reason: A voltage that is given without a ripple is taken as the whole of it.
  - inputs: [voltage]
    origins: [default]
    values: []
    reason: An AC voltage that is given alone is taken as the whole of it.

  # Semiconductors.
  - inputs: [stress]
    models: [rf_power_transistor*]
    values: [0.3, 0.55]
    reason: The handbook's temperature factor for this part ends at a voltage stress of 0.55.
  - inputs: [stress]
    models: [diode*, bipolar_transistor*, rf_low_noise_transistor*, thyristor*]
    values: [0.3, 1]
    reason: Section 6 tabulates the voltage stress from 0.3 to 1.
  - inputs: [type]
    models: [diode*]
    among: [[general_purpose, switching, power_rectifier]]
    reason: The handbook sorts diodes by their use, which the text does not give.
  - inputs: [type]
    models: [optoelectronic*]
    among: [[led, infrared_led], [optoisolator, phototransistor]]
    reason: These are the types that such a text may mean.
  - inputs: [type]
    models: [bipolar_transistor*]
    among: [[general, small_signal], [high_power]]
    reason: A power transistor would show by its package or its rating.
  - inputs: [rated_power]
    models: [fet*]
    times: [0.1, 10]
    reason: The rating is guessed from the kind or the package, and a power FET may be in any band of the application factor.
  - inputs: [application]
    models: [fet*]
    among: [[switching, linear]]
    reason: A small FET may switch or amplify.
  - inputs: [rated_power]
    models: [bipolar_transistor*, rf_low_noise_transistor*]
    times: [0.2, 2]
    reason: Transistors of one class range from a fifth to twice the rating that is assumed for it.
  - inputs: [characters]
    values: [1, 15]
    reason: Section 6.12 tabulates displays of 1 to 15 characters.
  - inputs: [channels]
    values: [1, 2]
    reason: The handbook has single and dual isolators.
  - inputs: [duty_cycle]
    models: [rf_power_transistor*]
    values: [0.01, 0.3]
    reason: Section 6.7 tabulates the duty cycle from 1% to 30%.
  - inputs: [duty_cycle]
    values: [0.1, 1]
    reason: Section 6.13 tabulates the duty cycle from 0.1 to 1.
  - inputs: [output_ratio]
    values: [0, 0.95]
    reason: Section 6.13 tabulates the output from 0 to 0.95 of the rating.

  # Microcircuits.
  - inputs: [technology]
    models: [logic_array*, microprocessor*, memory*]
    among: [[mos, bipolar]]
    reason: The text does not name the process.
  - inputs: [package]
    origins: [guess]
    among: [[nonhermetic], [hermetic, glass_dip, flatpack, can]]
    reason: A part is plastic unless its text says that it is sealed. A sealed one may be in any of the sealed packages.
  - inputs: [function]
    models: [logic_array*]
    among: [[linear], [digital], [pla]]
    reason: The function follows from the kind of part.
  - inputs: [gates, transistors]
    times: [0.1, 10]
    reason: Makers do not publish the count, so the guess may be a decade out either way.
  - inputs: [bits]
    models: [microprocessor*]
    values: [8, 16, 32]
    reason: Section 5.1 tabulates words of 8, 16 and 32 bits.
  - inputs: [bits]
    values: [16384, 1048576]
    reason: Section 5.2 tabulates memories from 16 Kbit to 1 Mbit.
  - inputs: [years]
    shared: true
    values: [1, 2]
    reason: The learning factor of Section 5.10 falls until the second year of production. Few designs take a part in its first.
  - inputs: [esd_voltage]
    values: [0, 16000]
    reason: Section 5.3 tabulates the ESD threshold from 0 V. Its last band, over 16,000 V, is rare enough to be stated.
  - inputs: [system_life, design_life]
    times: [0.25, 4]
    reason: The life of the equipment is the user's to state, and may be years more or less than the handbook's.

  # Contacts and interconnection.
  - inputs: [stress]
    models: [relay*, switch*, thumbwheel_switch*]
    values: [0.05, 0.6]
    reason: Sections 13 and 14 tabulate the load from 0.05 of the resistive rating. The load may be a coil, and a working design then stays below 0.6.
  - inputs: [load]
    among: [[resistive, inductive], [lamp, resistive]]
    reason: A contact may switch a coil as well as a resistance. Filament lamps are now rare.
  - inputs: [contact_form]
    among: [[SPST, SPDT, DPST, DPDT], [3PST, DPST, SPST, 4PST], [3PDT, 4PDT, 6PDT, DPDT]]
    reason: These are the common forms of about this size.
  - inputs: [type]
    models: [switch*]
    among: [[pushbutton, toggle, rocker, sensitive]]
    reason: These are the hand-worked switches that such a text may mean.
  - inputs: [type]
    models: [relay*]
    among: [[general_purpose, sensitive, medium_power], [latching], [contactor]]
    reason: The handbook sorts relays by their coil power and load, which the text does not give.
  - inputs: [type]
    models: [connector*]
    among: [[rectangular, card_edge, rack_and_panel], [telephone, rectangular]]
    reason: These are the handbook's types that a commercial connector is most like.
  - inputs: [mated_pair]
    values: []
    reason: The handbook rates a mated pair. Counting only one half is a choice of the analyst's, and not a doubt.
  - inputs: [high_power]
    values: []
    reason: It applies only to a high-power RF connector, which a BOM would name.
  - inputs: [mating_cycles]
    values: [0, 5]
    reason: The mating factor is tabulated from none. Over 5 in 1,000 hours is a connector that is in weekly use.
  - inputs: [cycles_per_hour]
    models: [surface_mount*]
    times: [0.25, 4]
    reason: The default is for a class of equipment, within which use varies widely.
  - inputs: [cycles_per_hour]
    times: [0.1, 10]
    reason: The default is for no particular use, and may be a decade out either way.
  - inputs: [contact_voltage]
    values: [0.01, 1]
    reason: The contacts may be on either side of the 50 mV that divides the nonoperating rates.
  - inputs: [type]
    models: [connection*]
    among: [[reflow_solder, hand_solder]]
    reason: A board's joints are soldered by machine or by hand.
  - inputs: [technology]
    models: [plated_through_holes*]
    values: []
    reason: A board with discrete wiring is rare, and its user would say so.
  - inputs: [planes]
    values: [2, 12]
    reason: Section 16.1 tabulates boards from 2 planes. Few have more than 12.
  - inputs: [automated_holes]
    times: [0.1, 5]
    reason: The default is one nominal board, and says nothing of this one.
  - inputs: [hand_soldered_holes]
    values: [0, 20]
    reason: A few parts of a board are often soldered by hand.
  - inputs: [substrate]
    among: [[epoxy_glass, fr4_laminate, fr4_multilayer]]
    reason: These are the ordinary laminates.

  # Others.
  - inputs: [type]
    models: [coil*]
    among: [[fixed]]
    reason: A variable coil would be named as one.
  - inputs: [type]
    models: [transformer*]
    among: [[power, switching, flyback], [low_power_pulse, audio, rf]]
    reason: The text does not say what the transformer is used for.
  - inputs: [frequency]
    models: [crystal*]
    values: [0.5, 105]
    reason: Section 19.1 tabulates crystals from 0.5 to 105 MHz.
  - inputs: [utilization]
    values: [0.05, 1]
    reason: Section 20.1 tabulates lamps that are lit for under a tenth to over nine tenths of the time.
  - inputs: [rated_voltage]
    models: [lamp*]
    values: [5, 37.5]
    reason: Section 20.1 tabulates lamps of 5 to 37.5 V.
  - inputs: [temperature_ratio]
    values: [0.5, 1]
    reason: The factor rises from half of the rated temperature to all of it.
  - inputs: [brushes]
    values: [2, 4]
    reason: The handbook tabulates 2 to 4 brushes.
  - inputs: [construction_class]
    values: [2, 3, 4, 5]
    reason: The handbook has these four classes.
  - inputs: [pi_E]
    values: []
    reason: It follows from the environment.
  - inputs: [stack_resistance]
    values: []
    reason: The layers that are listed are taken as the whole stack.
  - inputs: [pins, contacts]
    times: [0.5, 2]
    reason: The count is that of a usual part of its kind. Others have from half to twice as many.
  - inputs: [rated_voltage, rated_current, rated_power, frequency, current, output_power, power]
    origins: [default, guess]
    times: [0.25, 4]
    reason: The value is that of a typical part, or one of several in the text. This part's may be a few times more or less.
  - inputs: [arc_length, lamp_diameter, lamp_power, pulse_energy, pulse_width, size, joint_distance, joint_height, t_swing,
             drain_current, substrate_current, metal_defect_density, oxide_defect_density, qml_metal_factor,
             sigma_hot_carrier, sigma_metal, sigma_oxide]
    times: [0.5, 2]
    reason: The default is the handbook's typical design. This one may have from half to twice that value.
  - inputs: [action, application, cell, chassis_style, configuration, construction, contact, cooling, ecc, encapsulation,
             equipment, function, insert, leads, logic_chip, low_differential, matching, metallization, outline, output,
             package, package_material, power_switch, rw_style, rwr_style, seed_generator, supply, technology,
             thermistor_type, type, wafer, winding]
    values: all
    reason: Nothing in the line favours one of the handbook's choices.
