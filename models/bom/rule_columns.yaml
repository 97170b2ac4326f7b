# Other headings for the columns of a table of rules. docs/guides/tables.md explains them.
# Every key of a rule and every input is a heading already, and columns.yaml has those for designators and part numbers.
format: 1

# From a rule's key to a regular expression for its headings. A heading is compared whole, in lower case, without its
# unit, and with _ between its words.
headings:
  fit: fits|fit_(rate|value)|(makers?|maker's|manufacturers?|manufacturer's|vendor|supplier)_fit
  rate: failure_rate|fpmh|ausfallrate|taux_de_d[ée]faillance
  mtbf: mttf|mtbf_hours
  source: (fit|rate|mtbf|data)_source
  temperature_rise: temp_rise|self_heating
  references: refs
  waive: waiver|waived
  reason: waiver_reason
  inputs.t_junction: t_?j|junction_temp(erature)?
  inputs.t_case: tcase|case_temp(erature)?
  inputs.t_ambient: t_?amb|ambient(_temp(erature)?)?
  inputs.rated_voltage: voltage_rat(ing|ed)
  inputs.rated_power: power_rat(ing|ed)
  inputs.rated_current: current_rat(ing|ed)
  inputs.voltage: (applied|operating|working)_voltage
  inputs.power: (power_)?dissipation|(applied|operating|dissipated)_power
  inputs.current: (applied|operating)_current
  # A row with a `mode` is about that failure mode, and the rows of one part add up to one rule.
  mode: failure_mode
  failure_modes.<mode>: share|mode_share
  effects.<mode>.effect: (end_)?effect
  effects.<mode>.severity: severity
  effects.<mode>.probability: probability
  effects.<mode>.local_effect: local_effect
  effects.<mode>.next_effect: next_(higher_)?effect
  effects.<mode>.detection: detection(_method)?
  effects.<mode>.provisions: (compensating_)?provisions
  effects.<mode>.remarks: mode_remarks

# The phases of the mission in which a row holds. A BOM has no such column.
phase: (mission_)?phases?
# These have no one unit in common use, so the heading or the cell must give it.
needs_unit: failure_rate|ausfallrate|taux_de_d[ée]faillance
# In a BOM this may be a price, so it needs a unit too.
needs_unit_in_bom: rate
# The roles of columns.yaml whose columns only describe a row to its reader, and the headings that are never among them.
descriptive_roles: [description, value, footprint, manufacturer, note, quantity, ignore]
not_descriptive: units?|uom
