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

# Inputs that describe a part itself, wherever it is used, as the attributes in parts/ do.
# The workbench keys these by part number, and any other input by designator.
part_facts: [
  case, chip, color, construction, contact, contact_gauge, cv_class, die_area, dielectric, esd_voltage, feature_size,
  function, gates, insert, maker_quality, package_material, part_quality, part_reliability, quality, slash_sheet, style,
  theta_jc, transistors, type, years,
]
