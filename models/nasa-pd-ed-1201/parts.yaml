# The file of limits for each kind of part. Table 1 has none for any other kind.
format: 1

every_kind:
  attributes: [rated_voltage, rated_current, rated_power, resistance]

kinds:
  capacitor: {model: capacitor}
  resistor: {model: resistor}
  diode: {model: semiconductor}
  zener_diode: {set: {clamps: true}}
  tvs_diode: {set: {clamps: true}}
  transistor: {model: semiconductor}
  thyristor: {model: semiconductor}
  optoelectronic: {model: semiconductor}
  microcircuit: {model: microcircuit}
  inductor: {model: inductive, attributes: [t_rated]}
  transformer: {model: inductive, attributes: [t_rated]}
  relay: {model: relay}
  connector: {model: connector}
