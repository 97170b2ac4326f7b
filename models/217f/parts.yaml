# The model and inputs that rate each kind of part. The kinds and their attributes are in ../parts.
# Nothing here is a handbook value: `set` follows from the kind, and `guess` is marked as a guess in every result.
format: 1

every_kind:
  attributes: [pins]
  guess: {quality: commercial}

kinds:
  resistor:
    model: resistor
    attributes: {resistance: resistance, rated_power: rated_power, elements: elements, style: military_style, quality: failure_rate_level}
    cases: &military_passives
      - {when: {screening: established_reliability}, guess: {quality: M}}
      - {when: {screening: military}, guess: {quality: MIL-SPEC}}
    guess: {style: RM}
  chip_resistor: {set: {style: RM}}
  thin_film_resistor:
    cases: [{when: {mounting: surface}, set: {style: RM}}, {when: {mounting: through_hole}, guess: {style: RN}}]
  foil_resistor:
    cases: [{when: {mounting: through_hole}, guess: {style: RN}}]
  shunt_resistor:
    cases: [{when: {mounting: through_hole}, guess: {style: RW}}]
  film_resistor: {guess: {style: RL}}
  power_film_resistor: {guess: {style: RD}}
  composition_resistor: {set: {style: RC}}
  wirewound_resistor: {guess: {style: RW}}
  precision_wirewound_resistor: {guess: {style: RB}}
  resistor_network: {set: {style: RZ}}
  thermistor: {set: {style: RTH}}
  potentiometer: {guess: {style: RV}}
  trimmer_resistor: {guess: {style: RJ}}
  photoresistor: {unresolved: The handbook has no model for a photoresistor.}

  capacitor:
    model: capacitor
    attributes: {capacitance: capacitance, rated_voltage: rated_voltage, style: military_style, quality: failure_rate_level}
    cases: *military_passives
    guess: {style: CDR}
  ceramic_capacitor:
    cases:
      - {when: {mounting: through_hole, dielectric: C0G}, guess: {style: CC}}
      - {when: {mounting: through_hole}, guess: {style: CK}}
      - {when: {mounting: surface}, set: {style: CDR}}
      - {when: {mounting: absent}, set: {style: CDR}}
  tantalum_capacitor:
    cases: [{when: {mounting: through_hole}, set: {style: CSR}}]
    set: {style: CWR}
  wet_tantalum_capacitor: {set: {style: CL}}
  niobium_capacitor: {guess: {style: CWR}}
  aluminium_capacitor: {guess: {style: CU}}
  film_capacitor: {guess: {style: CFR}}
  paper_capacitor: {guess: {style: CP}}
  mica_capacitor: {set: {style: CM}}
  glass_capacitor: {set: {style: CY}}
  variable_capacitor: {guess: {style: CV}}
  supercapacitor: {unresolved: The handbook has no model for a supercapacitor.}

  inductor: {model: coil, guess: {type: fixed}}
  variable_inductor: {set: {type: variable}}
  transformer: {model: transformer, guess: {type: power}}
  rf_transformer: {guess: {type: rf}}
  pulse_transformer: {guess: {type: low_power_pulse}}
  current_transformer: {guess: {type: low_power_pulse}}
  audio_transformer: {guess: {type: audio}}
  flyback_transformer: {guess: {type: flyback}}

  diode:
    model: diode
    attributes: [rated_voltage]
    cases: &semiconductors
      - {when: {screening: JAN}, set: {quality: JAN}}
      - {when: {screening: JANTX}, set: {quality: JANTX}}
      - {when: {screening: JANTXV}, set: {quality: JANTXV}}
      - {when: {screening: JANS}, guess: {quality: JANTXV}}
      - when: {elements: "> 1"}
        note: A package of several semiconductor dice is rated as one. The handbook rates each die.
      - when: {material: [SiC, GaN]}
        uncertain: true
        note: The handbook has no model for silicon carbide or gallium nitride, so this is rated as a silicon part. Prefer a maker's rate.
    guess: {type: general_purpose}
  signal_diode: {guess: {type: switching}}
  schottky_diode: {guess: {type: power_rectifier}}
  signal_schottky_diode: {guess: {type: switching}}
  rectifier_diode: {guess: {type: power_rectifier}}
  fast_rectifier: {set: {type: fast_recovery}}
  zener_diode: {set: {type: zener}}
  tvs_diode: {set: {type: transient_suppressor}}
  current_regulator_diode: {set: {type: current_regulator}}
  varactor_diode: {note: "This is rated as a low-frequency diode. Above 400 MHz, give it the model rf_diode."}
  pin_diode: {note: "This is rated as a low-frequency diode. Above 400 MHz, give it the model rf_diode."}
  detector_diode: {note: "This is rated as a low-frequency diode. Above 400 MHz, give it the model rf_diode."}
  varistor: {model: diode, attributes: [rated_voltage], set: {type: transient_suppressor}}
  gas_discharge_tube: {unresolved: The handbook has no model for a surge arrester.}

  transistor:
    unresolved: It seems to be a transistor, but nothing says whether it is a bipolar_transistor or a fet.
    cases: *semiconductors
  igbt: {unresolved: The handbook has no model for an IGBT.}
  unijunction_transistor: {model: unijunction_transistor}
  bipolar_transistor: {model: bipolar_transistor, attributes: [rated_voltage, rated_power]}
  power_bipolar_transistor: {guess: {type: high_power}}
  rf_bipolar_transistor: {note: "This is rated as a low-frequency transistor. Above 200 MHz, give it the model rf_low_noise_transistor or rf_power_transistor."}
  fet: {model: fet, attributes: [rated_power]}
  mosfet: {set: {type: mosfet}}
  power_mosfet:
    cases:
      # Makers also call a package with a heat pad an SOP. Its current tells it from the plain one.
      - {when: {rated_current: ">= 30 A"}, guess: {rated_power: 25}}
      - {when: {package: [SOT-223, SOT-89, SOIC, TSSOP]}, guess: {rated_power: 2.5}}
    guess: {rated_power: 25}
  jfet: {set: {type: jfet}}
  gan_fet: {guess: {rated_power: 25}}
  sic_fet: {guess: {rated_power: 25}}
  rf_fet: {note: "This is rated as a low-frequency FET. Above 400 MHz, give it the model rf_fet."}
  gaas_fet: {model: gaas_fet, guess: {matching: none}}
  thyristor: {model: thyristor, attributes: [rated_voltage, rated_current], cases: *semiconductors}

  optoelectronic: {model: optoelectronic, cases: *semiconductors, guess: {type: led}}
  led: {set: {type: led}}
  infrared_led: {set: {type: infrared_led}}
  addressable_led: {note: "An addressable LED is rated as one LED, without its other colours and its driver."}
  optocoupler: {set: {type: optoisolator}}
  photointerrupter: {guess: {type: optoisolator}}
  photodiode: {set: {type: photodiode}}
  phototransistor: {set: {type: phototransistor}}
  laser_diode: {model: laser_diode}
  led_display: {model: display, guess: {characters: 1}}

  microcircuit:
    attributes: [technology]
    cases:
      - {when: {sealing: hermetic}, guess: {package: hermetic}}
      - {when: {screening: qualified}, guess: {quality: B}}
      - {when: {screening: class_883}, guess: {quality: B-1}}
    guess: {technology: mos, package: nonhermetic}
  digital_ic: {model: logic_array, guess: {function: digital, gates: 10000}}
  logic_ic: {set: {function: digital}, guess: {gates: 100}}
  analog_ic:
    model: logic_array
    cases:
      - when: {material: GaN}
        uncertain: true
        note: The handbook has no model for gallium nitride, so this is rated as a silicon part. Prefer a maker's rate.
    guess: {function: linear, transistors: 300}
  data_converter: &large_linear {guess: {transistors: 3000}}
  sensor_ic: *large_linear
  switching_regulator: *large_linear
  battery_ic: *large_linear
  motor_driver: *large_linear
  line_transceiver: {model: logic_array, guess: {function: linear, transistors: 300}}
  digital_isolator: {model: logic_array, guess: {function: linear, transistors: 300}}
  interface_controller: {model: logic_array, guess: {function: digital, gates: 10000}}
  rf_ic: {model: logic_array, guess: {function: linear, transistors: 300}}
  radio_ic: *large_linear
  programmable_logic:
    model: logic_array
    guess: {function: pla, gates: 20000}
    note: Programmable logic is rated as the handbook's largest array, which most such parts exceed. Prefer a maker's rate.
  processor: {model: microprocessor, attributes: [bits], guess: {bits: 32}}
  radio_module:
    model: microprocessor
    uncertain: true
    guess: {bits: 32, pins: 64, technology: mos, package: nonhermetic}
    note: A radio module is rated as its processor alone, without its memory, crystal and other parts.
  # A memory of unknown size gets no guess: it may exceed the handbook's 1 Mbit, and one that is known to is refused.
  memory: {model: memory, attributes: {bits: memory_size}, guess: {type: eeprom}}
  eeprom: {set: {type: eeprom}}
  eprom: {set: {type: uveprom}}
  prom: {guess: {type: prom}}
  sram: {set: {type: sram}}
  dram: {set: {type: dram}}

  frequency_source: {model: crystal, attributes: [frequency]}
  oscillator: {uncertain: true, note: "An oscillator is rated as its crystal alone, without its circuit."}
  filter: {model: filter, guess: {type: ceramic_ferrite}}
  crystal_filter: {guess: {type: discrete_lc_crystal}}
  acoustic_filter: {model: saw}
  rf_coupler: {model: microwave_element, guess: {type: fixed}}
  passive_mixer: {unresolved: The handbook has no model for a mixer. List its diodes and transformers.}
  circulator: {model: microwave_ferrite, attributes: [rated_power], guess: {type: circulator}}
  attenuator: {model: microwave_attenuator, attributes: [rated_power]}
  rf_termination: {model: termination}
  antenna: {unresolved: The handbook has no model for an antenna.}

  switch: {model: switch, attributes: [contact_form, rated_current], guess: {type: pushbutton}}
  pushbutton: {set: {type: pushbutton}}
  toggle_switch: {set: {type: toggle}}
  slide_switch: {guess: {type: toggle}}
  rocker_switch: {set: {type: rocker}}
  rotary_switch: {set: {type: rotary}}
  dip_switch: {set: {type: dip}}
  thumbwheel_switch: {set: {type: thumbwheel}}
  reed_switch: {set: {type: reed}}
  snap_action_switch: {guess: {type: sensitive}}
  thermal_switch: {set: {type: thermal}}
  relay: {model: relay, attributes: [contact_form, rated_current], guess: {type: general_purpose}}
  solid_state_relay: {model: solid_state_relay, set: {type: solid_state}}
  latching_relay: {guess: {type: latching}}
  contactor: {guess: {type: contactor}}
  circuit_breaker: {model: circuit_breaker, guess: {type: thermal_magnetic}}
  fuse: {model: fuse}

  connector:
    model: connector
    cases: [{when: {screening: military}, set: {quality: MIL-SPEC}}]
    guess: {type: rectangular}
  coaxial_connector: {set: {type: coaxial}}
  modular_jack: {guess: {type: telephone}}
  circular_connector: {set: {type: circular}}
  card_edge_connector: {guess: {type: card_edge}}
  ic_socket: {model: socket}

  lamp: {model: lamp, attributes: [rated_voltage], guess: {supply: dc}}
  neon_lamp: {model: neon_lamp}
  motor: {model: motor, guess: {type: general}}
  module: {unresolved: "It is an assembly of several parts, which no one model covers."}
  cable: {unresolved: "The handbook has no model for a cable assembly. List its connectors, which it does rate."}
  display_module: {unresolved: The handbook has no model for this kind of display.}
  battery: {unresolved: The handbook has no model for a battery.}
  transducer: {unresolved: "The handbook has no model for a buzzer, speaker, microphone or other transducer."}
