# The model and inputs that rate each kind of part. The kinds and their attributes are in ../parts.
# Nothing here is a value of the guide: `set` follows from the kind, and `guess` is marked as a guess in every result.
format: 1

every_kind:
  attributes: [pins]
  guess: {signal: analog, interface: false}

guess_unless_given:
  temperature_rise: [t_junction, t_case]

kinds:
  resistor:
    model: resistor
    attributes: [resistance, rated_power, elements]
    cases:
      # rveen/fides reads page 147 as putting a thick film or wirewound resistor in the power class from a rating of 1 W.
      - &power_film {when: {rated_power: ">= 1 W"}, guess: {type: power_film}}
      - {when: {mounting: through_hole}, guess: {type: precision_leaded}}
    guess: {type: thick_film, resistance: 10k, stress: 0.5}
  chip_resistor: {cases: [*power_film], guess: {type: thick_film}}
  thin_film_resistor: &precision
    cases:
      - {when: {mounting: through_hole}, set: {type: precision_leaded}}
      - {when: {mounting: surface}, set: {type: precision_smd}}
    guess: {type: precision_smd}
  foil_resistor: *precision
  film_resistor: {cases: [*power_film], guess: {type: precision_leaded}}
  melf_resistor: {set: {type: minimelf}}
  power_film_resistor: {set: {type: power_film}}
  wirewound_resistor:
    cases: [{when: {rated_power: "< 1 W"}, guess: {type: precision_wirewound}}]
    guess: {type: power_wirewound}
  precision_wirewound_resistor: {set: {type: precision_wirewound}}
  resistor_network: {set: {type: network}, guess: {elements: 4}}
  variable_resistor: {set: {type: potentiometer}}
  composition_resistor: {unresolved: The sources have no class for a composition resistor.}
  thermistor: {unresolved: The sources have no class for a thermistor.}
  photoresistor: {unresolved: The sources have no class for a photoresistor.}

  capacitor:
    model: capacitor
    attributes: [capacitance, rated_voltage]
    guess: {type: ceramic_2, stress: 0.5, technology_limit: false}
  ceramic_capacitor:
    cases:
      - {when: {dielectric: [C0G, U2J]}, set: {type: ceramic_1}}
      - {when: {termination: flexible, dielectric: X5R}, set: {type: flexible_x5r}}
      - {when: {termination: flexible, dielectric: X7R}, set: {type: flexible_x7r}}
      - {when: {dielectric: known}, set: {type: ceramic_2}}
      - {when: {capacitance: "< 1 nF"}, guess: {type: ceramic_1}}
      # With no rated voltage, the class is that of a part rated 50 V.
      - {when: {rated_voltage: absent, capacitance: "< 1 nF"}, guess: {cv_class: low}}
      - {when: {rated_voltage: absent, dielectric: [C0G, U2J]}, guess: {cv_class: medium}}
      - {when: {rated_voltage: absent, capacitance: "< 100 nF"}, guess: {cv_class: low}}
      - {when: {rated_voltage: absent}, guess: {cv_class: medium}}
  aluminium_capacitor: {guess: {type: aluminium_wet}}
  polymer_aluminium_capacitor: {set: {type: aluminium_solid}}
  tantalum_capacitor:
    cases:
      - {when: {mounting: surface}, set: {type: tantalum_smd}}
      - {when: {mounting: through_hole}, guess: {type: tantalum_bead}}
    guess: {type: tantalum_smd}
  wet_tantalum_capacitor: {guess: {type: wet_tantalum_elastomer}}
  niobium_capacitor: {guess: {type: tantalum_smd}, note: "The sources have no class for niobium, so this is rated as a tantalum capacitor."}
  film_capacitor:
    model: film_capacitor
    attributes: [rated_voltage]
    cases:
      - {when: {dielectric: polypropylene}, set: {dielectric: PP}}
      - {when: {dielectric: polyester}, set: {dielectric: PET}}
      - {when: {dielectric: PEN}, set: {dielectric: PEN}}
      - {when: {dielectric: PPS}, set: {dielectric: PPS}}
      - {when: {dielectric: PTFE}, set: {dielectric: PTFE}}
    guess: {dielectric: PET, stress: 0.5, temperature_rise: 0}
  supercapacitor: &no_such_capacitor {unresolved: The sources have no class for this kind of capacitor.}
  variable_capacitor: *no_such_capacitor
  mica_capacitor: *no_such_capacitor
  glass_capacitor: *no_such_capacitor
  paper_capacitor: *no_such_capacitor
  silicon_capacitor: *no_such_capacitor

  inductor:
    model: magnetic
    cases: [{when: {rated_current: ">= 1 A"}, guess: {type: power_inductor}}]
    guess: {type: wirewound_inductor}
  ferrite_bead: {guess: {type: multilayer_inductor}}
  multilayer_inductor: {set: {type: multilayer_inductor}}
  power_inductor: {set: {type: power_inductor}}
  transformer: {model: magnetic, guess: {type: power_transformer}}
  rf_transformer: &signal_transformer {guess: {type: signal_transformer}}
  pulse_transformer: *signal_transformer
  current_transformer: *signal_transformer
  audio_transformer: *signal_transformer
  power_transformer: {set: {type: power_transformer}}

  diode:
    model: discrete
    attributes: [rated_voltage, elements]
    # The classes of package. One that the model does not list is guessed from its shape.
    cases: &discretes
      - {when: {package: [DO-15, DO-201, DO-35, DO-41, TO-92, TO-126]}, set: {package: leaded_signal}}
      - when: {package: [SOT-23, SOT-23-5, SOT-23-6, SOT-143, SOT-323, SC-70, SOT-353, SOT-363, SOD-123, SOD-323, SOD-523]}
        set: {package: smd_signal}
      - {when: {package: [SOT-223, SOT-89, SOT-343]}, set: {package: smd_medium}}
      - {when: {package: [SOT-553, SOT-563]}, set: {package: smd_flat_lead}}
      - {when: {package: [SMA, SMB, SMC]}, set: {package: smd_c_lead}}
      - {when: {package: [TO-252, TO-263]}, set: {package: smd_power}}
      - {when: {package: [TO-220, TO-247, TO-251]}, set: {package: leaded_power}}
      - {when: {package: SOT-227}, set: {package: screwed_power}}
      - {when: {package: [SOD-80, SOD-87]}, set: {package: smd_glass}}
      - {when: {package: [TO-18, TO-39]}, set: {package: leaded_metal}}
      - {when: {outline: flat_lead}, guess: {package: smd_flat_lead}}
      - {when: {outline: can}, guess: {package: leaded_metal}}
      - {when: {outline: screwed}, guess: {package: screwed_power}}
      - {when: {mounting: surface, power_class: high}, guess: {package: smd_power}}
      - {when: {mounting: surface, power_class: medium}, guess: {package: smd_medium}}
      - {when: {mounting: surface}, guess: {package: smd_signal}}
      - {when: {mounting: through_hole}, guess: {package: leaded_signal}}
      - when: {material: [SiC, GaN]}
        uncertain: true
        note: The sources have no class for silicon carbide or gallium nitride, so this is rated as a silicon part. Prefer a maker's rate.
    guess: {type: diode, package: smd_signal, stress: 0.5, temperature_rise: 10}
  # Each of these says which of its ratings gives the class of its chip.
  general_purpose_diode:
    attributes: [rated_current]
    cases:
      - {when: {rated_current: absent, power_class: [medium, high]}, guess: {chip: rectifier}}
      - {when: {rated_current: absent}, guess: {chip: signal_diode}}
  signal_diode:
    attributes: [rated_current]
    set: {type: diode}
    cases: [{when: {rated_current: absent}, guess: {chip: signal_diode}}]
  schottky_diode: &rectifier
    attributes: [rated_current]
    set: {type: diode}
    cases:
      - {when: {rated_current: absent, power_class: high}, guess: {chip: power_rectifier}}
      - {when: {rated_current: absent}, guess: {chip: rectifier}}
      - {when: {package: absent}, guess: {package: smd_c_lead}}
  signal_schottky_diode:
    cases:
      - {when: {rated_current: absent}, guess: {chip: signal_diode}}
      - {when: {package: absent}, guess: {package: smd_signal}}
  rectifier_diode: *rectifier
  bridge_rectifier: {guess: {elements: 4}}
  current_regulator_diode: {guess: {chip: signal_diode}}
  varactor_diode: {guess: {chip: signal_diode}}
  pin_diode: {model: rf_part}
  detector_diode: {model: rf_part}
  zener_diode:
    attributes: [rated_power]
    set: {type: zener}
    cases:
      - {when: {rated_power: absent, power_class: [medium, high]}, guess: {chip: power_zener}}
      - {when: {rated_power: absent}, guess: {chip: zener}}
  tvs_diode: {set: {type: tvs}, attributes: [rated_power], cases: [{when: {rated_power: absent}, guess: {chip: tvs}}]}

  transistor:
    unresolved: It seems to be a transistor, but nothing says whether it is a bipolar_transistor or a fet.
    cases: *discretes
  bipolar_transistor: {model: discrete, attributes: [rated_power, elements], set: {type: bipolar}, guess: {package: smd_signal, temperature_rise: 10}}
  signal_bipolar_transistor: {cases: [{when: {rated_power: absent}, guess: {chip: bipolar}}]}
  power_bipolar_transistor:
    cases:
      - {when: {rated_power: absent, package: [SOT-223, SOT-89]}, guess: {chip: bipolar}}
      - {when: {rated_power: absent}, guess: {chip: power_bipolar, temperature_rise: 30}}
      - &power_package {when: {package: absent}, guess: {package: smd_power}}
  rf_bipolar_transistor: {model: rf_part}
  fet: {model: discrete, attributes: [rated_power, elements], guess: {type: mosfet, package: smd_signal, temperature_rise: 10}}
  mosfet: {set: {type: mosfet}}
  signal_mosfet: {cases: [{when: {rated_power: absent}, guess: {chip: mosfet}}]}
  power_mosfet: &power_fet
    cases:
      - {when: {rated_power: absent, package: [SOT-223, SOT-89, SOIC, TSSOP]}, guess: {chip: mosfet}}
      - {when: {rated_power: absent}, guess: {chip: power_mosfet, temperature_rise: 30}}
      - *power_package
  gan_fet: *power_fet
  sic_fet: *power_fet
  jfet: {set: {type: jfet}, cases: [{when: {rated_power: absent}, guess: {chip: jfet}}]}
  rf_fet: {model: rf_part}
  gaas_fet: {model: rf_part}
  igbt: {model: discrete, set: {type: igbt}, cases: [*power_package], guess: {package: leaded_power, temperature_rise: 30}}
  unijunction_transistor: {unresolved: The sources have no class for a unijunction transistor.}
  thyristor: {model: discrete, set: {type: thyristor}, cases: *discretes, guess: {package: leaded_power, temperature_rise: 10}}

  led:
    model: led
    attributes: [rated_current, elements]
    cases:
      - {when: {colour: white}, set: {color: white}}
      - {when: {colour: coloured}, set: {color: colored}}
      - {when: {package: PLCC}, set: {package: PLCC}}
      - {when: {outline: chip}, set: {package: chip}}
      - {when: {mounting: through_hole}, set: {package: leaded}}
    guess: {color: colored, package: chip, rated_current: 20 mA, temperature_rise: 10}
  addressable_led: {note: "An addressable LED is rated as one LED, without its other colours and its driver."}
  optocoupler:
    model: optocoupler
    attributes: [elements]
    cases:
      - {when: {output: photodiode}, set: {output: photodiode}}
      - {when: {output: [phototransistor, photodarlington]}, set: {output: phototransistor}}
      - {when: {package: DIP}, set: {package: PDIP}}
      - {when: {package: SOIC}, set: {package: SO}}
      - {when: {package: SSOP}, set: {package: SSOP}}
      - {when: {mounting: through_hole}, guess: {package: PDIP}}
    guess: {output: phototransistor, package: SO, pins: 4, temperature_rise: 10}

  microcircuit:
    model: integrated_circuit
    cases:
      - {when: {package: DIP}, set: {package: PDIP}, guess: {pins: 14}}
      - {when: {package: CERDIP}, set: {package: CERDIP}, guess: {pins: 14}}
      - {when: {package: SOIC}, set: {package: SO}, guess: {pins: 8}}
      - {when: {package: SSOP}, set: {package: SSOP}, guess: {pins: 20}}
      - {when: {package: TSSOP}, set: {package: TSSOP}, guess: {pins: 16}}
      - {when: {package: MSOP}, set: {package: TSSOP}, guess: {pins: 8}}
      - {when: {package: TSOP}, set: {package: TSOP}, guess: {pins: 48}}
      - {when: {package: SOJ}, set: {package: SOJ}, guess: {pins: 32}}
      - {when: {package: PLCC}, set: {package: PLCC}, guess: {pins: 44}}
      - {when: {package: LQFP}, set: {package: LQFP}, guess: {pins: 64}}
      - {when: {package: PQFP}, set: {package: PQFP}, guess: {pins: 100}}
      - {when: {package: CQFP}, set: {package: CQFP}, guess: {pins: 100}}
      - {when: {package: CERPACK}, set: {package: CERPACK}, guess: {pins: 20}}
      - {when: {package: CLCC}, set: {package: CLCC}, guess: {pins: 20}}
      - {when: {package: LGA}, set: {package: LGA}, guess: {pins: 14}}
      - {when: {package: FCBGA}, set: {package: flip_chip_BGA}, guess: {pins: 484}}
      - {when: {package: CBGA}, set: {package: CBGA}, guess: {pins: 256}}
      - {when: {package: CCGA}, set: {package: CCGA}, guess: {pins: 484}}
      - {when: {package: CPGA}, set: {package: CPGA}, guess: {pins: 68}}
      - {when: {package: fine-pitch BGA}, set: {package: fine_pitch_BGA}, guess: {pins: 64}}
      - {when: {package: WLCSP}, set: {package: WLCSP}, guess: {pins: 16}}
      # The guide tells these apart by their pitch, which a BOM seldom gives.
      - {when: {package: QFN}, guess: {package: QFN, pins: 24}}
      - {when: {package: BGA}, guess: {package: PBGA_1mm, pins: 256}}
      - {when: {outline: no_lead}, guess: {package: QFN, pins: 8}}
      - when: {outline: [small_discrete, flat_lead, tab, can]}
        guess: {package: SO}
        note: The sources' table of packages for microcircuits has no transistor outline, so this is rated in a small outline package.
      - {when: {mounting: through_hole}, guess: {package: PDIP}}
      - {when: {pins: "> 208"}, guess: {package: PBGA_1mm}}
      - {when: {pins: "> 32"}, guess: {package: LQFP}}
      - {when: {pins: known}, guess: {package: SO}}
    guess: {type: digital, package: SO, pins: 8, temperature_rise: 10}
  analog_ic:
    cases:
      - when: {material: GaN}
        uncertain: true
        note: The sources have no class for gallium nitride, so this is rated as a silicon part. Prefer a maker's rate.
    set: {type: analog}
  regulator: {guess: {signal: analog_power}}
  motor_driver: {guess: {signal: analog_power}}
  digital_ic: {set: {type: digital}, guess: {signal: digital}}
  interface_ic: {guess: {type: analog, signal: digital, interface: true}}
  interface_controller: {guess: {type: digital}}
  programmable_logic:
    set: {type: fpga}
    guess: {signal: digital}
    cases: [{when: {package: absent, pins: absent}, guess: {package: PBGA_1mm, pins: 256}}]
  processor:
    set: {type: microprocessor}
    guess: {signal: digital}
    cases: [{when: {package: absent, pins: absent}, guess: {package: LQFP, pins: 64}}]
  memory: {guess: {type: flash, signal: digital}}
  eeprom: {set: {type: flash}}
  flash_memory: {set: {type: flash}}
  sram: {set: {type: sram}}
  dram:
    set: {type: dram}
    cases: [{when: {package: absent, pins: absent}, guess: {package: PBGA_1mm, pins: 96}}]
  rf_ic: {model: rf_part}
  radio_ic:
    model: integrated_circuit
    guess: {type: analog}
    note: The sources lack the guide's model for RF parts, so this is rated as a mixed-signal circuit.

  frequency_source:
    model: crystal
    attributes: [t_rated]
    cases:
      - {when: {mounting: surface}, set: {mounting: surface_mount}}
      - {when: {mounting: through_hole}, set: {mounting: through_hole}}
    guess: {type: resonator, mounting: surface_mount, t_rated: 85}
  crystal: {set: {type: resonator}}
  oscillator: {set: {type: oscillator}, guess: {stress: 0.5, signal: digital}}
  ceramic_resonator: &not_quartz {uncertain: true, note: "The sources have only quartz parts, so this is rated as one."}
  mems_oscillator: *not_quartz

  connector:
    model: connector
    cases:
      - {when: {mounting: surface}, set: {mounting: surface_mount}}
      - {when: {mounting: through_hole}, set: {mounting: through_hole}}
      - {when: {mounting: press_fit}, set: {mounting: press_fit}}
    guess: {type: board, mounting: through_hole, pins: 10, matings_per_year: 0, temperature_rise: 0}
  coaxial_connector: {set: {type: coaxial}, guess: {pins: 2}}
  circular_connector: {set: {type: circular}}
  modular_jack: {guess: {pins: 8}}
  holder: {guess: {pins: 2}}

  # The guide has models for these, which the sources lack.
  relay: {model: relay}
  switch: {model: switch}
  fuse: {model: fuse}
  battery: {model: battery}
  fan: {model: fan}
  rf_passive: {model: rf_part}
  rf_filter: {model: rf_part}
  acoustic_filter: {model: rf_part}

  module: {unresolved: "It is an assembly of several parts, which no one model covers."}
  cable: {unresolved: "The sources have no model for a cable assembly. List its connectors, which they do rate."}
