format: 1
document: MIL-STD-1629A
credit: >-
  MIL-STD-1629A, Task 102. Its pages were not seen. The severity classes and the formula of mode criticality are from
  several public sources. The bounds of the levels are from one, and the formula of item criticality is our reading.
# 4.4.3. The items of a `listed` class are reported one by one (4.5.2).
severities:
  I: {title: Catastrophic, meaning: "death, or loss of the system", listed: true}
  II: {title: Critical, meaning: "severe injury or major damage, with loss of the mission", listed: true}
  III: {title: Marginal, meaning: "minor injury or damage, with delay, lost availability or a degraded mission"}
  IV: {title: Minor, meaning: "no injury or damage, but unscheduled maintenance"}
# Task 102, 3.1. A mode has the first level whose bound its share of all the expected failures is above.
levels: {A: 0.2, B: 0.1, C: 0.01, D: 0.001, E: 0}
