# The values that an input might have where it is only a default. They set the range of a prediction, and never its rate.
format: 1

plausible:
  - inputs: [acceleration, gamma_radiation, particle_radiation, power, shock, vibration]
    values: []
    reason: Leaving a stress out says that the diode does not bear it.
