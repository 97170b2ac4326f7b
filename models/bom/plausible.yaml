# The plausible values of a default or a guess that its library's own plausible.yaml says nothing of.
format: 1

plausible:
  - origins: [netlist]
    units: [V]
    times: [0.9, 1.1]
    reason: The voltage is guessed from the name of a net, and a supply may stand a tenth off its name.
  - origins: [netlist]
    units: [W]
    times: [0.81, 1.21]
    reason: The power follows from a voltage that is guessed from the name of a net, and may be a tenth off.
  - types: [choice, boolean]
    values: all
    reason: The library declares no plausible values, so every choice is tried.
  - units: [C, delta_C]
    plus: [-20, 20]
    reason: The library declares no plausible values, so 20 C either way is tried.
  - types: [real, integer]
    times: [0.5, 2]
    reason: The library declares no plausible values, so half and twice the value are tried.
