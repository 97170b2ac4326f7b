# The file of limits for each kind of part, and the row of its tables. A kind that is not here is not covered.
# A type is `set` only on kinds whose children all share it, since a settled kind overrules a guess below it.
format: 1

every_kind:
  attributes: [rated_voltage, rated_current, rated_power, resistance]

kinds:
  capacitor: {model: capacitor, attributes: [t_rated]}
  ceramic_capacitor: {set: {capacitor_type: ceramic}}
  tantalum_capacitor: {set: {capacitor_type: solid_tantalum}}
  wet_tantalum_capacitor: {set: {capacitor_type: non_solid_tantalum}}
  film_capacitor: {set: {capacitor_type: plastic}}
  glass_capacitor: {set: {capacitor_type: glass}}
  mica_capacitor: {set: {capacitor_type: mica}}
  silicon_capacitor: {set: {capacitor_type: mos}}
  variable_capacitor: {set: {capacitor_type: miscellaneous}}
  aluminium_capacitor: {set: {capacitor_type: other}}
  niobium_capacitor: {set: {capacitor_type: other}}
  paper_capacitor: {set: {capacitor_type: other}}
  supercapacitor: {set: {capacitor_type: other}}

  resistor:
    model: resistor
    attributes: [t_rated]
    cases:
      - {when: {outline: chip}, set: {resistor_type: chip}}
  chip_resistor: {set: {resistor_type: chip}}
  thin_film_resistor:
    cases:
      - {when: {mounting: through_hole}, guess: {resistor_type: semi_precision_film}}
      - {when: {mounting: surface}, set: {resistor_type: chip}}
      - {when: {mounting: absent}, set: {resistor_type: chip}}
  resistor_network: {set: {resistor_type: chip}}
  melf_resistor: {guess: {resistor_type: chip}}
  film_resistor:
    guess: {resistor_type: semi_precision_film}
    cases:
      - {when: {military_style: RLR}, set: {resistor_type: semi_precision_film}}
      - {when: {military_style: RNC}, guess: {resistor_type: precision_film}}  # an RNC 90 is a foil resistor
  foil_resistor: {set: {resistor_type: foil}}
  wirewound_resistor:
    guess: {resistor_type: power_wirewound}
    cases:
      - {when: {military_style: [RWR, RER]}, set: {resistor_type: power_wirewound}}
  precision_wirewound_resistor: {set: {resistor_type: precision_wirewound}}
  composition_resistor: {set: {resistor_type: composition}}
  power_film_resistor: {set: {resistor_type: thick_film_power}}
  thermistor: {model: thermistor}
  variable_resistor: {unresolved: The tables of 6.26 have no row for variable resistors.}
  photoresistor: {unresolved: The tables of 6.26 have no row for photoresistors.}

  diode: {model: diode, attributes: [t_rated]}
  general_purpose_diode: {set: {diode_type: general}}
  signal_diode: {set: {diode_type: general}}
  rectifier_diode: {set: {diode_type: general}}
  schottky_diode: {set: {diode_type: general}}
  pin_diode: {set: {diode_type: general}}
  zener_diode: {set: {diode_type: zener}}
  tvs_diode: {set: {diode_type: zener}}
  detector_diode: {set: {diode_type: rf}}
  varactor_diode: {set: {diode_type: varactor}}
  current_regulator_diode: {unresolved: Tables 6-13 to 6-15 have no row for current regulator diodes.}

  transistor: {model: transistor, attributes: {t_rated: t_rated, semiconductor: material}}
  bipolar_transistor: {set: {transistor_type: bipolar}}
  rf_bipolar_transistor: {set: {radio_frequency: true}}
  fet: {set: {transistor_type: fet}}
  rf_fet: {set: {radio_frequency: true}}
  gaas_fet: {set: {radio_frequency: true}}
  igbt: {unresolved: Tables 6-35 to 6-38 have no row for IGBTs.}
  unijunction_transistor: {unresolved: Tables 6-35 to 6-38 have no row for unijunction transistors.}

  # The temperature in the text of these parts is the top of their ambient range, and so is not taken for t_rated.
  led: {model: led}
  addressable_led: {unresolved: Table 6-43 has no row for an LED with its own driver.}
  led_display: {model: led}
  phototransistor: {model: phototransistor}
  optocoupler: {model: optocoupler}
  photointerrupter: {model: optocoupler}
  microcircuit: {model: microcircuit}
  digital_ic: {set: {microcircuit_type: digital}}
  programmable_logic: {set: {microcircuit_type: digital}}
  memory: {set: {microcircuit_type: digital}}
  processor: {set: {microcircuit_type: digital}}
  interface_ic: {guess: {microcircuit_type: digital}}
  analog_ic: {guess: {microcircuit_type: linear}}
  amplifier: {set: {microcircuit_type: linear}}
  op_amp: {guess: {linear_function: op_amp}}  # one that is rail-to-rail has the limit of a comparator
  comparator: {set: {microcircuit_type: linear, linear_function: comparator}}
  regulator: {set: {microcircuit_type: linear, linear_function: regulator}}
  voltage_reference: {set: {microcircuit_type: linear}}
  analog_switch: {set: {microcircuit_type: linear}}
  data_converter: {set: {microcircuit_type: converter}}
  rf_ic: {guess: {microcircuit_type: mmic}}
  rf_amplifier: {set: {microcircuit_type: mmic}}
  radio_ic: {guess: {microcircuit_type: other}}

  connector: {model: connector, attributes: [t_rated]}
  coaxial_connector: {set: {radio_frequency: true}}
  holder: {unresolved: Table 6-10 has no row for holders.}
  crystal: {model: crystal}
  inductor: {model: inductive, attributes: [t_rated]}
  transformer: {model: inductive, attributes: [t_rated]}
  emi_filter: {model: feedthrough_filter}
  fuse: {model: fuse}
  resettable_fuse: {set: {cermet: false}}
  thermal_fuse: {set: {cermet: false}}
  rf_passive: {model: rf_passive, attributes: {t_rated: t_rated, rated_rf_power: rated_power}}
  rf_filter: {model: rf_passive, attributes: [t_rated]}
  switch: {model: switch}
  relay: {model: relay}
  latching_relay: {set: {latching: true}}
  solid_state_relay: {unresolved: Table 6-24 is for contacts. Derate the parts inside a solid-state relay (6.36.3).}
  module: {unresolved: Each part inside a hybrid is derated by its own rule (6.36.3). List those parts.}
  cable: {model: wire}
