# The values that an input might have where it is only a default. They set the range of a prediction, and never its rate.
format: 1

plausible:
  - inputs: [arc_length, lamp_diameter, lamp_power, pulse_energy, pulse_width]
    times: [0.5, 2]
    reason: The default is the report's typical design. This one may have from half to twice that value.
  - inputs: [cooling]
    values: all
    reason: Nothing in the line favours one of the report's choices.
  - inputs: [t_case]
    plus: [0, 30]
    reason: The default has no self-heating, which a driven laser has.
