# The values that an input might have where it is only a default. They set the range of a prediction, and never its rate.
format: 1

plausible:
  - inputs: [t_junction]
    plus: [0, 40]
    reason: The default has no self-heating, which a loaded part has.
  - inputs: [t_ambient]
    shared: true
    plus: [-15, 25]
    reason: The air in an enclosure may be near that of a room, or well above what was assumed.
