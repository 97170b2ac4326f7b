# The values that an input might have where it is only a default. They set the range of a prediction, and never its rate.
format: 1

plausible:
  - inputs: [board_connectors, boards, capacitors, connections, connectors, diodes, inductors, microcircuits,
             optoelectronics, other_rate, relays, resistors, switches, transistors]
    values: []
    reason: Leaving a count out says that there are no such parts.
  - inputs: [mated_pair]
    values: []
    reason: The report rates a mated pair. Counting only one half is a choice of the analyst's, and not a doubt.
  - inputs: [pi_E]
    values: []
    reason: It follows from the environment.
  - inputs: [W]
    times: [0.25, 4]
    reason: The default is for one way of making a connection, and others differ severalfold.
