# The model sections of each document, for coverage.md.
# A section is [number, title, files]. The files are names, or a pattern with *; a text after "lacking:" says why there are none.
# A table's `editions` narrow those of its document.
- document: MIL-HDBK-217F
  editions: [217f, 217f-n1, 217f-n2]
  tables:
    - title: Sections 5 to 8
      sections:
        - ["5.1", Gate/logic arrays and microprocessors, logic_array microprocessor]
        - ["5.2", Memories, memory eeprom_cycling]
        - ["5.3", VHSIC and VLSI CMOS, vhsic]
        - ["5.4", GaAs MMIC and digital devices, gaas]
        - ["5.5", Hybrids, hybrid hybrid_die]
        - ["5.6", Surface acoustic wave devices, saw]
        - ["5.7", Magnetic bubble memories, bubble_memory]
        - ["5.8", Temperature factor, microcircuit_temperature]
        - ["5.9", Package failure rate, microcircuit_package]
        - ["5.10", "Environment, learning and quality factors", microcircuit_factors microcircuit_screen]
        - ["5.11", Junction temperature, microcircuit_junction]
        - ["5.12", Junction temperature in hybrids, hybrid_layer]
        - ["6.1", Low frequency diodes, diode]
        - ["6.2", High frequency diodes, rf_diode]
        - ["6.3", Low frequency bipolar transistors, bipolar_transistor]
        - ["6.4", Low frequency Si FETs, fet]
        - ["6.5", Unijunction transistors, unijunction_transistor]
        - ["6.6", "Low noise, high frequency bipolar transistors", rf_low_noise_transistor]
        - ["6.7", "High power, high frequency bipolar transistors", rf_power_transistor]
        - ["6.8", High frequency GaAs FETs, gaas_fet]
        - ["6.9", High frequency Si FETs, rf_fet]
        - ["6.10", Thyristors and SCRs, thyristor]
        - ["6.11", "Detectors, isolators and emitters", optoelectronic]
        - ["6.12", Alphanumeric displays, display]
        - ["6.13", Laser diodes, laser_diode]
        - ["6.14", Junction temperature, semiconductor_junction]
        - ["6.15", Example, dual_transistor_example]
        - ["7.1", Tubes, tube]
        - ["7.2", Traveling wave tubes, traveling_wave_tube]
        - ["7.3", Magnetrons, magnetron]
        - ["8.1", Helium and argon lasers, gas_laser]
        - ["8.2", Sealed carbon dioxide lasers, sealed_co2_laser]
        - ["8.3", Flowing carbon dioxide lasers, flowing_co2_laser]
        - ["8.4", Solid state lasers, solid_state_laser]
    - title: Sections 9 to 17, before Notice 2
      editions: [217f, 217f-n1]
      sections:
        - ["9.1", Composition resistors, resistor]
        - ["9.2", Film resistors, resistor]
        - ["9.3", Power film resistors, resistor]
        - ["9.4", Film networks, resistor]
        - ["9.5", Accurate wirewound resistors, resistor]
        - ["9.6", Power wirewound resistors, resistor]
        - ["9.7", Chassis mounted power wirewound resistors, resistor]
        - ["9.8", Thermistors, resistor]
        - ["9.9", Variable wirewound resistors, resistor variable_resistor_factors]
        - ["9.10", "Variable wirewound, precision", resistor]
        - ["9.11", "Variable wirewound, semiprecision", resistor]
        - ["9.12", "Variable wirewound, power", resistor]
        - ["9.13", Variable nonwirewound resistors, resistor]
        - ["9.14", Variable composition resistors, resistor]
        - ["9.15", "Variable nonwirewound, precision and film", resistor]
        - ["9.16", Stress ratio of potentiometers and rheostats, "lacking: the sources lack this section"]
        - ["10.1", Paper by-pass capacitors, capacitor]
        - ["10.2", Feed-through capacitors, capacitor]
        - ["10.3", Paper and plastic film capacitors, capacitor]
        - ["10.4", Metallized paper and plastic capacitors, capacitor]
        - ["10.5", Plastic and metallized plastic capacitors, capacitor]
        - ["10.6", Super-metallized plastic capacitors, capacitor]
        - ["10.7", Mica capacitors, capacitor]
        - ["10.8", Mica button capacitors, capacitor]
        - ["10.9", Glass capacitors, capacitor]
        - ["10.10", General purpose ceramic capacitors, capacitor]
        - ["10.11", Temperature compensating and chip ceramic capacitors, capacitor]
        - ["10.12", Solid tantalum capacitors, capacitor]
        - ["10.13", Non-solid tantalum capacitors, capacitor]
        - ["10.14", Aluminum oxide capacitors, capacitor]
        - ["10.15", Dry aluminum capacitors, capacitor]
        - ["10.16", Variable ceramic capacitors, capacitor]
        - ["10.17", Variable piston capacitors, capacitor]
        - ["10.18", Air trimmer capacitors, capacitor]
        - ["10.19", Gas and vacuum capacitors, capacitor]
        - ["11.1", Transformers, transformer]
        - ["11.2", Coils, coil]
        - ["11.3", Hot spot temperature, hot_spot_temperature]
        - ["12.1", Motors, motor]
        - ["12.2", Synchros and resolvers, synchro]
        - ["12.3", Elapsed time meters, elapsed_time_meter]
        - ["13.1", Mechanical relays, relay]
        - ["13.2", Solid state and time delay relays, solid_state_relay]
        - ["14.1", Toggle and pushbutton switches, switch]
        - ["14.2", Basic sensitive switches, switch]
        - ["14.3", Rotary switches, switch]
        - ["14.4", Thumbwheel switches, thumbwheel_switch]
        - ["14.5", Circuit breakers, circuit_breaker]
        - ["15.1", General connectors, connector]
        - ["15.2", Printed circuit board connectors, connector]
        - ["15.3", Integrated circuit sockets, socket]
        - ["16.1", Assemblies with plated through holes, plated_through_holes]
        - ["17.1", Connections, connection]
    - title: Sections 9 to 17, as Notice 2 rewrote them
      editions: [217f-n2]
      sections:
        - ["9.1", Resistors, resistor]
        - ["10.1", Capacitors, capacitor]
        - ["11.1", Transformers, transformer]
        - ["11.2", Coils, coil]
        - ["11.3", Hot spot temperature, hot_spot_temperature]
        - ["12.1", Motors, motor]
        - ["12.2", Synchros and resolvers, synchro]
        - ["12.3", Elapsed time meters, elapsed_time_meter]
        - ["13.1", Mechanical relays, relay]
        - ["13.2", Solid state and time delay relays, solid_state_relay]
        - ["14.1", Switches, switch thumbwheel_switch]
        - ["14.2", Circuit breakers, circuit_breaker]
        - ["15.1", Connectors, connector]
        - ["15.2", Sockets, socket]
        - ["16.1", Assemblies with plated through holes, plated_through_holes]
        - ["16.2", Surface mount assemblies, surface_mount]
        - ["17.1", Connections, connection]
    - title: Sections 18 to 23 and Appendix B
      sections:
        - ["18.1", Panel meters, meter]
        - ["19.1", Quartz crystals, crystal]
        - ["20.1", Incandescent lamps, lamp]
        - ["21.1", Non-tunable filters, filter]
        - ["22.1", Fuses, fuse]
        - - "23.1"
          - Miscellaneous parts
          - vibrator neon_lamp fiber_optic_cable fiber_optic_connector microwave_element microwave_attenuator
            microwave_ferrite dummy_load termination
        - [Appendix B, Detailed VHSIC model, vhsic_detailed]
    - title: Appendix A of 1991
      editions: [217f]
      sections:
        - [Appendix A, Parts count, "lacking: the sources have this appendix only as the notices revised it"]
    - title: Appendix A of the notices
      editions: [217f-n1, 217f-n2]
      sections:
        - [Appendix A, Parts count, "*_count"]
  # These hold no figures of their own: they hand a part over to a model of a report.
  carried_over: {"*_nonoperating": RADC-TR-85-91, "*_ballpark": RADC-TR-84-83}

- document: RADC-TR-85-91, nonoperating
  editions: [radc-85-91]
  tables:
    - sections:
        - ["3.4", Correction of an operating rate (chapter 3), operating_rate]
        - [5.2.2.1, "Digital SSI/MSI, random logic LSI and microprocessors", logic]
        - [5.2.2.2, Linear and interface devices, linear]
        - [5.2.2.3, Memories, memory]
        - [5.2.2.4, Tables for monolithic microcircuits, digital_factors microcircuit_factors]
        - [5.2.2.6, Hybrid microcircuits, hybrid]
        - [5.2.2.7, Magnetic bubble memories, bubble_memory]
        - [5.2.3.1, Transistors and diodes, semiconductor]
        - [5.2.3.2, Optoelectronic devices, optoelectronic]
        - [5.2.4, Tubes, tube]
        - [5.2.5, Lasers, laser]
        - [5.2.6, Resistors, resistor]
        - [5.2.7, Capacitors, capacitor]
        - [5.2.8, Inductive devices, inductor]
        - [5.2.9, Rotating devices, rotating_device]
        - [5.2.10, Relays, relay]
        - [5.2.11, Switches, switch]
        - [5.2.12, Connectors, connector]
        - [5.2.13, Assemblies with plated through holes, interconnection_assembly]
        - [5.2.14, Connections, connection connection_assembly]
        - [5.2.15, Miscellaneous parts, miscellaneous]

- document: RADC-TR-83-108, critical devices
  editions: [radc-83-108]
  tables:
    - sections:
        - [5.1.2.9, Surface acoustic wave devices, saw]
        - [5.1.3.11, Semiconductor lasers, semiconductor_laser]
        - [5.1.4.1, "Tubes, with vidicons and cathode ray tubes", tube]
        - [5.1.4.3, Magnetrons, magnetron]
        - [5.1.5.1, Helium-neon and helium-cadmium lasers, gas_laser]
        - [5.1.5.2, Argon ion lasers, "lacking: the report keeps the model of MIL-HDBK-217D and does not print it"]
        - [5.1.5.3, Sealed carbon dioxide lasers, sealed_co2_laser]
        - [5.1.5.4, Flowing carbon dioxide lasers, flowing_co2_laser]
        - [7.4.3, "Nd:YAG rod lasers (5.1.5.5)", solid_state_laser]
        - [5.1.5.6, Ruby rod lasers, "lacking: the report keeps the model of MIL-HDBK-217D and does not print it"]
        - [5.1.10.2, Solid state relays, solid_state_relay assembly]
        - [5.1.10.3, Time delay relays, time_delay_relay assembly]
        - [5.1.11, Thumbwheel switches, thumbwheel_switch]
        - [5.1.11.2, Circuit breakers, circuit_breaker]
        - [5.1.12.3, Integrated circuit sockets, socket]
        - [5.1.15.1, Meters, meter]
        - [5.1.16, Quartz crystals, crystal]
        - [5.1.17.1, Incandescent lamps, lamp]
        - [17.2.3, Neon lamps, neon_lamp]
        - [5.1.18, Non-tunable filters, filter assembly]
        - [5.1.19, Fuses, fuse]

- document: RADC-TR-84-83, ballpark
  editions: [radc-84-83]
  tables:
    - sections:
        - [IIa, Capacitors, capacitor]
        - [IIb, Resistors, resistor]
        - [IIc(1), Diodes, diode]
        - [IIc(2), Transistors, transistor]
        - [IId, Relays, relay]
        - [IIe, Integrated circuits, microcircuit]
        - [IIf, Inductors, inductor]
        - [IIg, Connectors, connector]
        - [IIh, Optical devices, optoelectronic]
        - [IIi, Switches, switch]
        - [IIj, Miscellaneous parts, miscellaneous]
        - [IIk, Connections, connection]
        - [IIl, Printed circuit board connectors, board_connector]
        - [IIm, Printed circuit boards, board]
        - [III, General model, general]
        - [IV, Average rate of a part, average]
        - [V, Mean of the methods, combined]

- document: NASA contract NAS 5-9638, diode stress law
  editions: [nasa-1967]
  tables:
    - sections:
        - ["2.2", The mathematical model, diode base_rates]
        - ["2.3", Storage, diode_storage]

- document: FIDES Guide 2022, second-hand
  note: >-
    The guide itself was not seen, and no conformance to it is claimed. The pages are those that a public implementation
    cites, and the examples are that implementation's results.
  editions: [fides-2022]
  tables:
    - sections:
        - ["pages 30 and 31:", The sum over the life profile, life_profile]
        - ["pages 36 and 37:", Part manufacturing and process factors, quality_factors]
        - ["pages 41 to 49:", Phases and accelerations, phase self_heating]
        - ["page 110:", Overstress, overstress]
        - ["pages 123 to 129:", Integrated circuits, integrated_circuit]
        - ["pages 125 to 127:", Packages, ic_packages]
        - ["pages 123 to 145:", What semiconductors share, semiconductor_form]
        - ["pages 133 to 140:", Discrete semiconductors, discrete voltage_stress]
        - ["pages 141 to 143:", Light-emitting diodes, led]
        - ["pages 144 and 145:", Optocouplers, optocoupler]
        - ["pages 146 to 148:", Resistors, resistor]
        - ["pages 151 to 157:", "Ceramic, aluminium and tantalum capacitors", capacitor]
        - ["pages 161 and 162:", Inductors and transformers, magnetic]
        - ["pages 163 and 164:", Quartz parts, crystal]
        - ["pages 174 to 176:", Printed circuit boards, board]
        - ["pages 177 to 180:", Connectors, connector]
        - [page not known, Plastic film capacitors, film_capacitor]
        - [page not known, Other families, asic battery fan fuse hybrid relay rf_part switch]
        - [page not known, "Standard life profiles, audit questions and parts count", "lacking: no source has them"]

- document: Makers' reliability reports
  editions: [makers]
  tables:
    - sections:
        - [AMD UG116, A rate from a life test or quoted at one temperature, life_test quoted_rate acceleration]

- document: ECSS-Q-ST-30-11C Rev.2, derating
  editions: [ecss-q-st-30-11c]
  tables:
    - sections:
        - ["5.4.2", Transients, "lacking: only steady-state limits are encoded"]
        - [Tables 6-1 to 6-9, Capacitors, capacitor]
        - [Tables 6-10 and 6-11, Connectors, connector]
        - [Table 6-12, Crystals, crystal]
        - [Tables 6-13 to 6-15, Diodes, diode]
        - [Table 6-16, Feedthrough filters, feedthrough_filter]
        - [Table 6-17, Fuses, fuse]
        - [Table 6-18, Inductors and transformers, inductive]
        - [Tables 6-19 to 6-23, Integrated circuits, microcircuit]
        - [Table 6-24, Relays and switches, relay switch]
        - [Tables 6-25 to 6-33, Resistors, resistor]
        - [Table 6-32, Foil heaters, "lacking: no kind of part is a heater"]
        - [Table 6-34, Thermistors, thermistor]
        - [Tables 6-35 to 6-38, Transistors, transistor]
        - ["6.32", Wires, wire]
        - [Table 6-43, Optoelectronics, led phototransistor optocoupler]
        - [Tables 6-44 and 6-45, RF passive components, rf_passive]
        - [Table 6-46, Optical fibre, "lacking: no kind of part is a fibre"]

- document: NASA PD-ED-1201, derating
  editions: [nasa-pd-ed-1201]
  tables:
    - sections:
        - [Table 1, Derating guidelines, capacitor resistor semiconductor microcircuit inductive relay connector]
