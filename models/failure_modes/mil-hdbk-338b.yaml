format: 1
document: MIL-HDBK-338B
credit: >-
  MIL-HDBK-338B (1998), Table 7.8-1, pages 7-193 to 7-199. The handbook credits the table to the Reliability Analysis
  Center's FMD-91. Its pages were not seen, and the shares are from public transcriptions.
distributions:
  accumulator:
    title: Accumulator
    table: 7.8-1
    grade: corroborated
    shares: {leaking: 0.47, seized: 0.23, worn: 0.20, contaminated: 0.10}
  actuator:
    title: Actuator
    table: 7.8-1
    grade: corroborated
    shares: {spurious position change: 0.36, binding: 0.27, leaking: 0.22, seized: 0.15}
  alarm:
    title: Alarm
    table: 7.8-1
    grade: single
    shares: {false indication: 0.48, failure to operate: 0.29, spurious operation: 0.18, degraded alarm: 0.05}
  antenna:
    title: Antenna
    table: 7.8-1
    grade: corroborated
    shares: {no transmission: 0.54, signal leakage: 0.21, spurious transmission: 0.25}
  battery_lithium:
    title: "Battery, Lithium"
    table: 7.8-1
    grade: corroborated
    shares: {degraded output: 0.78, startup delay: 0.14, short: 0.06, open: 0.02}
  battery_lead_acid:
    title: "Battery, Lead Acid"
    table: 7.8-1
    grade: corroborated
    shares: {degraded output: 0.70, short: 0.20, intermittent output: 0.10}
  battery_ni_cd:
    title: "Battery, Ni-Cd"
    table: 7.8-1
    grade: corroborated
    shares: {degraded output: 0.72, no output: 0.28}
  bearing:
    title: Bearing
    table: 7.8-1
    grade: corroborated
    shares: {binding/sticking: 0.50, excessive play: 0.43, contaminated: 0.07}
  belt:
    title: Belt
    table: 7.8-1
    grade: single
    shares: {excessive wear: 0.75, broken: 0.25}
  brake:
    title: Brake
    table: 7.8-1
    grade: single
    shares: {excessive wear: 0.56, leaking: 0.23, scored: 0.11, corroded: 0.05, loose: 0.05}
  bushing:
    title: Bushing
    table: 7.8-1
    grade: single
    shares: {excessive wear: 0.85, loose: 0.11, cracked: 0.04}
  cable:
    title: Cable
    table: 7.8-1
    grade: single
    shares: {short: 0.45, excessive wear: 0.36, open: 0.19}
  capacitor_aluminum_electrolytic:
    title: "Capacitor, Aluminum, Electrolytic"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.53, open: 0.35, electrolyte leak: 0.10, decrease in capacitance: 0.02}
  capacitor_ceramic:
    title: "Capacitor, Ceramic"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.49, change in value: 0.29, open: 0.22}
  capacitor_mica_glass:
    title: "Capacitor, Mica/Glass"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.72, change in value: 0.15, open: 0.13}
  capacitor_paper:
    title: "Capacitor, Paper"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.63, open: 0.37}
  capacitor_plastic:
    title: "Capacitor, Plastic"
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.42, short: 0.40, change in value: 0.18}
  capacitor_tantalum:
    title: "Capacitor, Tantalum"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.57, open: 0.32, change in value: 0.11}
  capacitor_tantalum_electrolytic:
    title: "Capacitor, Tantalum, Electrolytic"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.69, open: 0.17, change in value: 0.14}
  capacitor_variable_piston:
    title: "Capacitor, Variable, Piston"
    table: 7.8-1
    grade: corroborated
    shares: {change in value: 0.60, short: 0.30, open: 0.10}
  circuit_breaker:
    title: Circuit Breaker
    table: 7.8-1
    grade: corroborated
    shares: {opens without stimuli: 0.51, does not open: 0.49}
  clutch:
    title: Clutch
    table: 7.8-1
    grade: single
    shares: {binding/sticking: 0.56, slippage: 0.24, no movement: 0.20}
  coil:
    title: Coil
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.42, open: 0.42, change in value: 0.16}
  connector_connection:
    title: Connector/Connection
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.61, poor contact/intermittent: 0.23, short: 0.16}
  counter_assembly:
    title: Counter Assembly
    table: 7.8-1
    grade: single
    shares: {inaccurate count: 0.91, seized: 0.09}
  diode_general:
    title: "Diode, General"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.49, open: 0.36, parameter change: 0.15}
  diode_rectifier:
    title: "Diode, Rectifier"
    table: 7.8-1
    grade: single
    shares: {short: 0.51, open: 0.29, parameter change: 0.20}
  diode_scr:
    title: "Diode, SCR"
    table: 7.8-1
    grade: single
    shares: {short: 0.98, open: 0.02}
  diode_small_signal:
    title: "Diode, Small Signal"
    table: 7.8-1
    grade: single
    shares: {parameter change: 0.58, open: 0.24, short: 0.18}
  diode_thyristor:
    title: "Diode, Thyristor"
    table: 7.8-1
    grade: single
    shares: {failed off: 0.45, short: 0.40, open: 0.10, failed on: 0.05}
  diode_triac:
    title: "Diode, Triac"
    table: 7.8-1
    grade: single
    shares: {failed off: 0.90, failed on: 0.10}
  diode_zener_voltage_reference:
    title: "Diode, Zener, Voltage Reference"
    table: 7.8-1
    grade: single
    shares: {parameter change: 0.69, open: 0.18, short: 0.13}
  diode_zener_voltage_regulator:
    title: "Diode, Zener, Voltage Regulator"
    table: 7.8-1
    grade: single
    shares: {open: 0.45, parameter change: 0.35, short: 0.20}
  electric_motor_ac:
    title: "Electric Motor, AC"
    table: 7.8-1
    grade: single
    shares: {winding failure: 0.31, bearing failure: 0.28, "fails to run, after start": 0.23, fails to start: 0.18}
  fuse:
    title: Fuse
    table: 7.8-1
    grade: corroborated
    shares: {fails to open: 0.49, slow to open: 0.43, premature open: 0.08}
  gear:
    title: Gear
    table: 7.8-1
    grade: single
    shares: {excessive wear: 0.54, binding/sticking: 0.46}
  generator:
    title: Generator
    table: 7.8-1
    grade: single
    shares: {degraded output: 0.60, no output: 0.22, "fails to run, after start": 0.09, loss of control: 0.09}
  hybrid_device:
    title: Hybrid Device
    table: 7.8-1
    grade: corroborated
    shares: {open circuit: 0.51, degraded output: 0.26, short circuit: 0.17, no output: 0.06}
  injector:
    title: Injector
    table: 7.8-1
    grade: single
    shares: {corroded: 0.87, deformed: 0.08, cracked/fractured: 0.05}
  keyboard_assembly:
    title: Keyboard Assembly
    table: 7.8-1
    grade: single
    shares: {spring failure: 0.32, contact failure: 0.30, connection failure: 0.30, lock-up: 0.08}
  lamp_light:
    title: Lamp/Light
    table: 7.8-1
    grade: corroborated
    shares: {no illumination: 0.67, loss of illumination: 0.33}
  liquid_crystal_display:
    title: Liquid Crystal Display
    table: 7.8-1
    grade: single
    shares: {dim rows: 0.39, blank display: 0.22, flickering rows: 0.20, missing elements: 0.19}
  mechanical_filter:
    title: Mechanical Filter
    table: 7.8-1
    grade: single
    shares: {leaking: 0.67, clogged: 0.33}
  meter:
    title: Meter
    table: 7.8-1
    grade: corroborated
    shares: {faulty indication: 0.51, unable to adjust: 0.23, open: 0.14, no indication: 0.12}
  microcircuit_digital_bipolar:
    title: "Microcircuit, Digital, Bipolar"
    table: 7.8-1
    grade: corroborated
    shares: {output stuck high: 0.28, output stuck low: 0.28, input open: 0.22, output open: 0.22}
  microcircuit_digital_mos:
    title: "Microcircuit, Digital, MOS"
    table: 7.8-1
    grade: corroborated
    adds_up_to: 1.01
    shares: {input open: 0.36, output open: 0.36, supply open: 0.12, output stuck low: 0.09, output stuck high: 0.08}
  microcircuit_interface:
    title: "Microcircuit, Interface"
    table: 7.8-1
    grade: single
    shares: {output stuck low: 0.58, output open: 0.16, input open: 0.16, supply open: 0.10}
  microcircuit_linear:
    title: "Microcircuit, Linear"
    table: 7.8-1
    grade: corroborated
    shares: {improper output: 0.77, no output: 0.23}
  microcircuit_memory_bipolar:
    title: "Microcircuit, Memory, Bipolar"
    table: 7.8-1
    grade: single
    shares: {slow transfer of data: 0.79, data bit loss: 0.21}
  microcircuit_memory_mos:
    title: "Microcircuit, Memory, MOS"
    table: 7.8-1
    grade: corroborated
    shares: {data bit loss: 0.34, short: 0.26, open: 0.23, slow transfer of data: 0.17}
  microwave_amplifier:
    title: Microwave Amplifier
    table: 7.8-1
    grade: single
    shares: {no output: 0.90, limited voltage gain: 0.10}
  microwave_connector:
    title: "Microwave, Connector"
    table: 7.8-1
    grade: single
    shares: {high insertion loss: 0.80, open: 0.20}
  microwave_detector:
    title: Microwave Detector
    table: 7.8-1
    grade: single
    shares: {power loss: 0.90, no output: 0.10}
  microwave_diode:
    title: "Microwave, Diode"
    table: 7.8-1
    grade: single
    shares: {open: 0.60, parameter change: 0.28, short: 0.12}
  microwave_filter:
    title: Microwave Filter
    table: 7.8-1
    grade: single
    shares: {center frequency drift: 0.80, no output: 0.20}
  microwave_mixer:
    title: Microwave Mixer
    table: 7.8-1
    grade: single
    shares: {power decrease: 0.90, loss of intermediate frequency: 0.10}
  microwave_modulator:
    title: Microwave Modulator
    table: 7.8-1
    grade: single
    shares: {power loss: 0.90, no output: 0.10}
  microwave_oscillator:
    title: Microwave Oscillator
    table: 7.8-1
    grade: single
    shares: {no output: 0.80, untuned frequency: 0.10, reduced power: 0.10}
  microwave_vco:
    title: Microwave VCO
    table: 7.8-1
    grade: single
    shares: {no output: 0.80, untuned frequency: 0.15, reduced power: 0.05}
  optoelectronic_led:
    title: Optoelectronic LED
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.70, short: 0.30}
  optoelectronic_sensor:
    title: Optoelectronic Sensor
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.50, open: 0.50}
  power_supply:
    title: Power Supply
    table: 7.8-1
    grade: corroborated
    shares: {no output: 0.52, incorrect output: 0.48}
  printed_wiring_assembly:
    title: Printed Wiring Assembly
    table: 7.8-1
    grade: single
    shares: {open: 0.76, short: 0.24}
  pump_centrifugal:
    title: "Pump, Centrifugal"
    table: 7.8-1
    grade: single
    shares: {no output: 0.67, degraded output: 0.33}
  pump_hydraulic:
    title: "Pump, Hydraulic"
    table: 7.8-1
    grade: corroborated
    shares: {leaking: 0.82, improper flow: 0.12, no flow: 0.06}
  relay:
    title: Relay
    table: 7.8-1
    grade: corroborated
    shares: {fails to trip: 0.55, spurious trip: 0.26, short: 0.19}
  resistor_composition:
    title: "Resistor, Composition"
    table: 7.8-1
    grade: corroborated
    shares: {parameter change: 0.66, open: 0.31, short: 0.03}
  resistor_film:
    title: "Resistor, Film"
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.59, parameter change: 0.36, short: 0.05}
  resistor_wirewound:
    title: "Resistor, Wirewound"
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.65, parameter change: 0.26, short: 0.09}
  resistor_network:
    title: "Resistor, Network"
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.92, short: 0.08}
  resistor_variable:
    title: "Resistor, Variable"
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.53, erratic output: 0.40, short: 0.07}
  rotary_switch:
    title: Rotary Switch
    table: 7.8-1
    grade: single
    shares: {improper output: 0.53, contact failure: 0.47}
  software:
    title: Software
    table: 7.8-1
    grade: single
    shares: {design changes: 0.46, design errors: 0.41, user error: 0.07, documentation error: 0.06}
  solenoid:
    title: Solenoid
    table: 7.8-1
    grade: single
    shares: {short: 0.52, slow movement: 0.43, open: 0.05}
  switch_push_button:
    title: "Switch, Push-button"
    table: 7.8-1
    grade: single
    shares: {open: 0.60, sticking: 0.33, short: 0.07}
  switch_thermal:
    title: "Switch, Thermal"
    table: 7.8-1
    grade: single
    shares: {parameter change: 0.63, open: 0.27, no control: 0.08, short: 0.02}
  switch_toggle:
    title: "Switch, Toggle"
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.65, sticking: 0.19, short: 0.16}
  synchro:
    title: Synchro
    table: 7.8-1
    grade: corroborated
    shares: {winding failure: 0.45, bearing failure: 0.33, brush failure: 0.22}
  transducer:
    title: Transducer
    table: 7.8-1
    grade: single
    shares: {out of tolerance: 0.68, false response: 0.15, open: 0.12, short: 0.05}
  transformer:
    title: Transformer
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.42, short: 0.42, parameter change: 0.16}
  transistor_bipolar:
    title: "Transistor, Bipolar"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.73, open: 0.27}
  transistor_fet:
    title: "Transistor, FET"
    table: 7.8-1
    grade: corroborated
    shares: {short: 0.51, output low: 0.22, parameter change: 0.17, open: 0.05, output high: 0.05}
  transistor_gaas_fet:
    title: "Transistor, GaAs FET"
    table: 7.8-1
    grade: corroborated
    shares: {open: 0.61, short: 0.26, parameter change: 0.13}
  transistor_rf:
    title: "Transistor, R.F."
    table: 7.8-1
    grade: single
    shares: {parameter change: 0.50, short: 0.40, open: 0.10}
  tube_traveling_wave:
    title: "Tube, Traveling Wave"
    table: 7.8-1
    grade: single
    shares: {reduced output power: 0.71, high helix current: 0.11, gun failure: 0.09, open helix: 0.09}
  valve_hydraulic:
    title: "Valve, Hydraulic"
    table: 7.8-1
    grade: corroborated
    shares: {leaking: 0.77, stuck closed: 0.12, stuck open: 0.11}
  valve_pneumatic:
    title: "Valve, Pneumatic"
    table: 7.8-1
    grade: single
    shares: {leaking: 0.28, stuck open: 0.20, stuck closed: 0.20, spurious opening: 0.16, spurious closing: 0.16}
  valve_relief:
    title: "Valve, Relief"
    table: 7.8-1
    grade: single
    shares: {premature open: 0.77, leaking: 0.23}
