# Which distribution each part has. The first entry that fits is used. The choices are ours, not the handbooks'.
# `details` gives the mechanisms of the modes, and their shares while the part is unpowered.
format: 1

# Names for one mode, in different tables.
synonyms:
  - [change in value, parameter change, drift, resistance drift, "drift, degraded", "degraded, intermittent, drift", "unstable, drift", capacitance degradation, decrease in capacitance]
  - [open, open circuit]
  - [short, short circuit]

parts:
  # A style or type that the user states comes before the kind that the text suggests.
  - {models: [resistor], where: {style: [RC, RCR]}, modes: mil-hdbk-338b/resistor_composition, details: radc-tr-85-91/composition_resistor}
  - {models: [resistor], where: {style: [RL, RLR, RN, RNR, RM, RD]}, modes: mil-hdbk-338b/resistor_film, details: radc-tr-85-91/film_resistor}
  - {models: [resistor], where: {style: [RZ]}, modes: mil-hdbk-338b/resistor_network}
  - {models: [resistor], where: {style: [RB, RBR, RW, RWR, RE, RER]}, modes: mil-hdbk-338b/resistor_wirewound, details: radc-tr-85-91/wirewound_resistor}
  - {models: [resistor], where: {style: [RTH]}, modes: radc-tr-85-91/thermistor}
  - {models: [resistor], where: {style: [RT, RTR, RR, RA, RK, RP]}, modes: mil-hdbk-338b/resistor_variable, details: radc-tr-85-91/variable_wirewound_resistor}
  - {models: [resistor], where: {style: [RV]}, modes: mil-hdbk-338b/resistor_variable, details: radc-tr-85-91/variable_composition_resistor}
  - {models: [resistor], where: {style: [RJ, RJR, RQ, RVC]}, modes: mil-hdbk-338b/resistor_variable}
  - {models: [resistor], where: {type: [network]}, modes: mil-hdbk-338b/resistor_network}
  - {models: [resistor], where: {type: [potentiometer]}, modes: mil-hdbk-338b/resistor_variable}
  - {models: [resistor], where: {type: [precision_wirewound, power_wirewound]}, modes: mil-hdbk-338b/resistor_wirewound, details: radc-tr-85-91/wirewound_resistor}
  - {models: [capacitor], where: {style: [CP, CA, CZ, CZR]}, modes: mil-hdbk-338b/capacitor_paper, details: radc-tr-85-91/paper_and_plastic_capacitor}
  - {models: [capacitor], where: {style: [CPV, CQ, CQR, CH, CHR, CFR, CRH]}, modes: mil-hdbk-338b/capacitor_plastic, details: radc-tr-85-91/paper_and_plastic_capacitor}
  - {models: [capacitor], where: {style: [CM, CMR, CB]}, modes: mil-hdbk-338b/capacitor_mica_glass, details: radc-tr-85-91/mica_capacitor}
  - {models: [capacitor], where: {style: [CY, CYR]}, modes: mil-hdbk-338b/capacitor_mica_glass, details: radc-tr-85-91/glass_capacitor}
  - {models: [capacitor], where: {style: [CK, CKR, CC, CCR, CDR]}, modes: mil-hdbk-338b/capacitor_ceramic, details: radc-tr-85-91/ceramic_capacitor}
  - {models: [capacitor], where: {style: [CSR, CWR]}, modes: mil-hdbk-338b/capacitor_tantalum, details: radc-tr-85-91/solid_tantalum_capacitor}
  - {models: [capacitor], where: {style: [CL, CLR, CRL]}, modes: mil-hdbk-338b/capacitor_tantalum_electrolytic, details: radc-tr-85-91/wet_foil_capacitor}
  - {models: [capacitor], where: {style: [CU, CUR, CE]}, modes: mil-hdbk-338b/capacitor_aluminum_electrolytic, details: radc-tr-85-91/aluminum_electrolytic_capacitor}
  - {models: [capacitor], where: {style: [CV, PC, CT, CG]}, modes: mil-hdbk-338b/capacitor_variable_piston, details: radc-tr-85-91/variable_capacitor, note: "Every variable capacitor is taken as the piston type."}
  - {models: [capacitor], where: {type: [aluminium_wet, aluminium_solid]}, modes: mil-hdbk-338b/capacitor_aluminum_electrolytic, details: radc-tr-85-91/aluminum_electrolytic_capacitor}
  - {models: [capacitor], where: {type: [tantalum_smd, tantalum_bead, tantalum_axial]}, modes: mil-hdbk-338b/capacitor_tantalum, details: radc-tr-85-91/solid_tantalum_capacitor}
  - {models: [capacitor], where: {type: [wet_tantalum_elastomer, wet_tantalum_glass, wet_tantalum_case]}, modes: mil-hdbk-338b/capacitor_tantalum_electrolytic, details: radc-tr-85-91/wet_foil_capacitor}
  - {models: [diode, discrete], where: {type: [zener]}, modes: mil-hdbk-338b/diode_zener_voltage_regulator, details: radc-tr-85-91/zener_diode, note: "A Zener diode is taken as a regulator, not a reference."}
  - {models: [diode], where: {type: [switching]}, modes: mil-hdbk-338b/diode_small_signal, details: radc-tr-85-91/small_signal_diode}
  - {models: [diode], where: {type: [fast_recovery, power_rectifier, high_voltage_stack]}, modes: mil-hdbk-338b/diode_rectifier}
  - {models: [discrete], where: {type: [bipolar]}, modes: mil-hdbk-338b/transistor_bipolar, details: radc-tr-85-91/signal_and_power_transistor}
  - {models: [discrete], where: {type: [mosfet, jfet]}, modes: mil-hdbk-338b/transistor_fet, details: radc-tr-85-91/fet}
  - {models: [optoelectronic], where: {type: [phototransistor, photodiode]}, modes: mil-hdbk-338b/optoelectronic_sensor}
  - {models: [optoelectronic], where: {type: [led, infrared_led]}, modes: mil-hdbk-338b/optoelectronic_led}
  - {models: [switch], where: {type: [toggle]}, modes: mil-hdbk-338b/switch_toggle, details: radc-tr-85-91/toggle_switch}
  - {models: [switch], where: {type: [pushbutton]}, modes: mil-hdbk-338b/switch_push_button}
  - {models: [switch], where: {type: [rotary, thumbwheel]}, modes: mil-hdbk-338b/rotary_switch}
  - {models: [switch], where: {type: [thermal]}, modes: mil-hdbk-338b/switch_thermal}
  - {models: [switch], where: {type: [sensitive, centrifugal, limit, liquid_level, microwave, pressure, reed]}}
  - {models: [optoelectronic], where: {type: [optoisolator]}}
  - {models: [logic_array], where: {function: [linear]}, modes: mil-hdbk-338b/microcircuit_linear}
  - {models: [integrated_circuit], where: {type: [analog]}, modes: mil-hdbk-338b/microcircuit_linear}
  - {models: [gas_laser], where: {type: [helium_cadmium]}, modes: radc-tr-83-108/helium_cadmium_laser}
  # Passive parts
  - {kinds: [resistor_network], modes: mil-hdbk-338b/resistor_network}
  - {kinds: [thermistor], modes: radc-tr-85-91/thermistor}
  - {kinds: [variable_resistor], modes: mil-hdbk-338b/resistor_variable}
  - {kinds: [wirewound_resistor], modes: mil-hdbk-338b/resistor_wirewound, details: radc-tr-85-91/wirewound_resistor}
  - {kinds: [composition_resistor], modes: mil-hdbk-338b/resistor_composition, details: radc-tr-85-91/composition_resistor}
  - {kinds: [chip_resistor, film_resistor, thin_film_resistor, power_film_resistor, melf_resistor], modes: mil-hdbk-338b/resistor_film, details: radc-tr-85-91/film_resistor}
  - {kinds: [foil_resistor, shunt_resistor], modes: mil-hdbk-338b/resistor_film, details: radc-tr-85-91/film_resistor, note: "A foil resistor or a shunt is taken as a film resistor."}
  - {kinds: [ceramic_capacitor], modes: mil-hdbk-338b/capacitor_ceramic, details: radc-tr-85-91/ceramic_capacitor}
  - {kinds: [wet_tantalum_capacitor], modes: mil-hdbk-338b/capacitor_tantalum_electrolytic, details: radc-tr-85-91/wet_foil_capacitor}
  - {kinds: [tantalum_capacitor], modes: mil-hdbk-338b/capacitor_tantalum, details: radc-tr-85-91/solid_tantalum_capacitor}
  - {kinds: [aluminium_capacitor], modes: mil-hdbk-338b/capacitor_aluminum_electrolytic, details: radc-tr-85-91/aluminum_electrolytic_capacitor}
  - {kinds: [mica_capacitor], modes: mil-hdbk-338b/capacitor_mica_glass, details: radc-tr-85-91/mica_capacitor}
  - {kinds: [glass_capacitor], modes: mil-hdbk-338b/capacitor_mica_glass, details: radc-tr-85-91/glass_capacitor}
  - {kinds: [paper_capacitor], modes: mil-hdbk-338b/capacitor_paper, details: radc-tr-85-91/paper_and_plastic_capacitor}
  - {kinds: [film_capacitor], modes: mil-hdbk-338b/capacitor_plastic, details: radc-tr-85-91/paper_and_plastic_capacitor}
  - {kinds: [variable_capacitor], modes: mil-hdbk-338b/capacitor_variable_piston, details: radc-tr-85-91/variable_capacitor, note: "Every variable capacitor is taken as the piston type."}
  - {kinds: [inductor], modes: mil-hdbk-338b/coil, details: radc-tr-85-91/rf_coil}
  - {kinds: [transformer], modes: mil-hdbk-338b/transformer, details: radc-tr-85-91/transformer}
  # Semiconductors
  - {kinds: [zener_diode], modes: mil-hdbk-338b/diode_zener_voltage_regulator, details: radc-tr-85-91/zener_diode, note: "A Zener diode is taken as a regulator, not a reference."}
  - {kinds: [rectifier_diode, schottky_rectifier], modes: mil-hdbk-338b/diode_rectifier}
  - {kinds: [signal_diode, signal_schottky_diode], modes: mil-hdbk-338b/diode_small_signal, details: radc-tr-85-91/small_signal_diode}
  - {kinds: [pin_diode, detector_diode], modes: mil-hdbk-338b/microwave_diode}
  - {kinds: [tvs_diode], modes: mil-hdbk-338b/diode_general, note: "No table is for a transient suppressor, so it is taken as a general diode."}
  - {kinds: [diode], modes: mil-hdbk-338b/diode_general}
  - {kinds: [scr], modes: mil-hdbk-338b/diode_scr}
  - {kinds: [triac], modes: mil-hdbk-338b/diode_triac}
  - {kinds: [thyristor], modes: mil-hdbk-338b/diode_thyristor}
  - {kinds: [gaas_fet], modes: mil-hdbk-338b/transistor_gaas_fet}
  - {kinds: [rf_bipolar_transistor, rf_fet], modes: mil-hdbk-338b/transistor_rf}
  - {kinds: [bipolar_transistor], modes: mil-hdbk-338b/transistor_bipolar, details: radc-tr-85-91/signal_and_power_transistor}
  - {kinds: [fet], modes: mil-hdbk-338b/transistor_fet, details: radc-tr-85-91/fet}
  - {kinds: [led], modes: mil-hdbk-338b/optoelectronic_led}
  - {kinds: [photodiode, phototransistor], modes: mil-hdbk-338b/optoelectronic_sensor}
  # Microcircuits
  - {kinds: [memory], where: {technology: [bipolar, TTL, STTL, ASTTL, HTTL, FTTL, F, LTTL, LSTTL, ALSTTL, DTL, ECL, CML, IIL, I3L, ISL]}, modes: mil-hdbk-338b/microcircuit_memory_bipolar}
  - {kinds: [memory], modes: mil-hdbk-338b/microcircuit_memory_mos, note: "A microcircuit is taken as MOS unless its technology is known to be bipolar."}
  - {kinds: [interface_ic], modes: mil-hdbk-338b/microcircuit_interface}
  - {kinds: [analog_ic], modes: mil-hdbk-338b/microcircuit_linear}
  - {kinds: [rf_amplifier], modes: mil-hdbk-338b/microwave_amplifier}
  - {kinds: [digital_ic, programmable_logic, processor], where: {technology: [bipolar, TTL, STTL, ASTTL, HTTL, FTTL, F, LTTL, LSTTL, ALSTTL, DTL, ECL, CML, IIL, I3L, ISL]}, modes: mil-hdbk-338b/microcircuit_digital_bipolar, details: radc-tr-85-91/bipolar_digital_ssi_msi}
  - {kinds: [digital_ic], modes: mil-hdbk-338b/microcircuit_digital_mos, details: radc-tr-85-91/mos_digital_ssi_msi, note: "A microcircuit is taken as MOS unless its technology is known to be bipolar."}
  - {kinds: [programmable_logic, processor], modes: mil-hdbk-338b/microcircuit_digital_mos, details: radc-tr-85-91/random_logic_lsi, note: "A microcircuit is taken as MOS unless its technology is known to be bipolar."}
  # Other parts
  - {kinds: [connector], modes: mil-hdbk-338b/connector_connection}
  - {kinds: [electromechanical_relay], modes: mil-hdbk-338b/relay, details: radc-tr-85-91/armature_relay}
  - {kinds: [pushbutton], modes: mil-hdbk-338b/switch_push_button}
  - {kinds: [toggle_switch], modes: mil-hdbk-338b/switch_toggle, details: radc-tr-85-91/toggle_switch}
  - {kinds: [slide_switch, rocker_switch, dip_switch], modes: mil-hdbk-338b/switch_toggle, details: radc-tr-85-91/toggle_switch, note: "A slide, rocker or DIP switch is taken as a toggle switch."}
  - {kinds: [rotary_switch, thumbwheel_switch], modes: mil-hdbk-338b/rotary_switch}
  - {kinds: [thermal_switch], modes: mil-hdbk-338b/switch_thermal}
  - {kinds: [fuse], modes: mil-hdbk-338b/fuse}
  - {kinds: [circuit_breaker], modes: mil-hdbk-338b/circuit_breaker}
  - {kinds: [acoustic_filter], modes: radc-tr-83-108/saw}
  - {kinds: [rf_filter], modes: mil-hdbk-338b/microwave_filter}
  - {kinds: [filter], modes: radc-tr-83-108/filter}
  - {kinds: [antenna], modes: mil-hdbk-338b/antenna}
  - {kinds: [cable], modes: mil-hdbk-338b/cable}
  - {kinds: [lamp], modes: mil-hdbk-338b/lamp_light}
  - {kinds: [transducer], modes: mil-hdbk-338b/transducer}
  - {kinds: [power_module], modes: mil-hdbk-338b/power_supply}
  - {kinds: [motor], modes: mil-hdbk-338b/electric_motor_ac, note: "Every motor is taken as an AC motor."}
  # What has a model, but no kind of its own
  - {models: [board, plated_through_holes, surface_mount], modes: mil-hdbk-338b/printed_wiring_assembly}
  - {models: [connection], modes: mil-hdbk-338b/connector_connection}
  - {models: [hybrid], modes: mil-hdbk-338b/hybrid_device}
  - {models: [meter, elapsed_time_meter], modes: mil-hdbk-338b/meter}
  - {models: [synchro], modes: mil-hdbk-338b/synchro}
  - {models: [traveling_wave_tube], modes: mil-hdbk-338b/tube_traveling_wave}
  - {models: [time_delay_relay], modes: radc-tr-83-108/time_delay_relay}
