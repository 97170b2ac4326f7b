# What can be known of a part, whether or not a failure rate depends on it.
# `from` lists the sorts of value (see `units` in reading.yaml) that give the attribute, the most trusted first.
# Where one cell holds several such values, `of_several` picks one, and it is marked as a guess.
format: 1

attributes:
  resistance: {title: Resistance, unit: ohm, from: [resistance, number, small_number]}
  capacitance: {title: Capacitance, unit: F, from: [capacitance, small_number]}
  inductance: {title: Inductance, unit: H, from: [inductance, small_number]}
  frequency: {title: Nominal frequency, unit: Hz, from: [frequency, number]}
  rated_voltage: {title: Rated voltage, unit: V, from: [voltage], least: 1, of_several: largest}
  rated_current: {title: Rated current, unit: A, from: [current], of_several: first}
  rated_power: {title: Rated power, unit: W, from: [power], of_several: first}
  t_rated: {title: Highest rated temperature, unit: C, from: [temperature], least: 50, most: 300, of_several: largest}
  memory_size: {title: Size of a memory, unit: bit, from: [memory, memory_in_doubt], of_several: largest}
  bits: {title: Word length of a processor, count: true}
  pins: {title: Pins or contacts, count: true}
  elements: {title: "Resistors, dice or channels in one package", count: true}

  package: {title: A package of packages.yaml}
  outline:
    title: The package's shape
    choices: [chip, moulded_chip, melf, axial, small_discrete, flat_lead, c_lead, tab, can, screwed, inline, gull_wing, j_lead, no_lead, grid_array]
  mounting: {title: Mounting, choices: [surface, through_hole, press_fit, chassis]}
  power_class: {title: "What the package can dissipate: under 1 W, a few watts, or more", choices: [low, medium, high]}
  sealing: {title: Sealing of the package, choices: [hermetic]}

  dielectric:
    title: Dielectric
    choices: [C0G, U2J, X5R, X6S, X7R, X7S, X7T, X8R, Y5V, Z5U, polypropylene, polyester, PEN, PPS, PTFE, polycarbonate]
  termination: {title: Terminations of a ceramic capacitor, choices: [flexible]}
  material: {title: "Semiconductor, where it is not silicon", choices: [SiC, GaN, GaAs]}
  technology: {title: Process of a microcircuit, choices: [mos, bipolar]}
  colour: {title: Light of an LED, choices: [white, coloured]}
  output: {title: Detector of an optocoupler, choices: [photodiode, phototransistor, photodarlington]}
  contact_form: {title: Poles and throws, choices: [SPST, SPDT, DPST, DPDT, 3PST, 3PDT, 4PST, 4PDT]}

  military_style: {title: The style that a military part number starts with}
  failure_rate_level: {title: The level that an established-reliability part number ends with, choices: [M, P, R, S]}
  screening:
    title: What a military part number says of screening
    choices: [military, established_reliability, JAN, JANTX, JANTXV, JANS, qualified, class_883]

# Pieces of part numbers, written <name> in a series. `values` is a table. A `form` is one of:
# number (256), three_digits (104 is 100000, 4R7 is 4.7), four_digits (1002 is 10000) and letter (4K7, 10K0, 100R).
codes:
  size:
    attribute: package
    values: {"01005": "01005", "0201": "0201", "0402": "0402", "0603": "0603", "0805": "0805", "1206": "1206", "1210": "1210",
             "1812": "1812", "2010": "2010", "2220": "2220", "2512": "2512"}
  metric_size:
    attribute: package
    values: {"0603": "0201", "1005": "0402", "1608": "0603", "2012": "0805", "3216": "1206", "3225": "1210", "4532": "1812", "5750": "2220"}
  short_size:
    attribute: package
    values: {"03": "0201", "05": "0402", "15": "0402", "10": "0603", "18": "0603", "21": "0805", "31": "1206", "32": "1210", "43": "1812", "55": "2220"}
  pins: {attribute: pins, form: number}
  pF: {attribute: capacitance, form: three_digits, unit: pF}
  uF: {attribute: capacitance, form: three_digits, unit: uF}
  ohm3: {attribute: resistance, form: three_digits, unit: ohm}
  ohm4: {attribute: resistance, form: four_digits, unit: ohm}
  ohm: {attribute: resistance, form: letter, unit: ohm}
  volts3: {attribute: rated_voltage, form: three_digits, unit: V}
  volts:
    attribute: rated_voltage
    values: {0E: 2.5, 0G: 4, 0J: 6.3, 1A: 10, 1C: 16, 1D: 20, 1E: 25, 1V: 35, YA: 35, 1H: 50, 1J: 63, 1K: 80, 2A: 100, 2C: 160, 2D: 200,
             2E: 250, 2G: 400, 2W: 450, 2H: 500, 2J: 630, 3A: 1000}
  Kbit: {attribute: memory_size, form: number, unit: Kbit}
  Mbit: {attribute: memory_size, form: number, unit: Mbit}
  Gbit: {attribute: memory_size, form: number, unit: Gbit}
  level: {attribute: failure_rate_level, values: {M: M, P: P, R: R, S: S}}
  jan: {attribute: screening, values: {JAN: JAN, JANTX: JANTX, JANTXV: JANTXV, JANS: JANS, JANSR: JANS}}
