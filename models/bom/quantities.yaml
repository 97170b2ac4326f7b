# What any part may be given, whether or not its rate reads it. Derating limits read these.
format: 1
quantities:
  voltage: {title: Applied voltage, unit: V}
  rated_voltage: {title: Rated voltage, unit: V}
  current: {title: Operating current, unit: A}
  rated_current: {title: Rated current, unit: A}
  power: {title: Power dissipated, unit: W}
  rated_power: {title: Rated power, unit: W}
  t_case: {title: Case temperature, unit: C, least: -273}
  t_junction: {title: Junction temperature, unit: C, least: -273}
  t_hot_spot: {title: Hot-spot temperature, unit: C, least: -273}
  t_rated: {title: Highest rated temperature, unit: C, least: -273}
  temperature_rise: {title: Rise above the air around the part, unit: delta_C}
  theta_ja: {title: "Thermal resistance, junction to ambient", unit: C/W}
  theta_jc: {title: "Thermal resistance, junction to case", unit: C/W}
