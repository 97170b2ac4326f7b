# The experiments of Project "Diode Reliability Prediction Technique" (NASA, 1967), 2.4 and 2.5.
format: 1
model: nasa-1967/diode
diodes_per_cell: 10
failures_per_cell: 5
quality: Q

# Equation 32 takes the logarithm of a rate, so its unit matters. Each is given in fpmh; Appendix A uses the first.
rate_units: {percent-per-1000h: 10, per-1000h: 1000, fpmh: 1, fit: 0.001}

# Test Matrix I. The first level is the reference of equation 19.
temperature: {matrix: I, input: t_ambient, levels: [25, 85, 125], knee: n_T, exponent: C_T}

# What heats the junction in a cell that has the load, and the term that sees the rise.
heating: {load: stress, power: power, resistance: theta_a, term: electrical}

# Records show only each base rate times exp(adjustment), so the adjustment is held at 0.
terms:
  mechanical: {base: lambda_a, adjustment: K_a}
  electrical: {base: lambda_b, adjustment: K_b}

# A stress with no interaction is tested at the reference temperature alone. Its multiplier is held at 1.
stresses:
  - {matrix: II, input: shock, levels: [1000, 2000, 4000], term: mechanical, knee: n_S, exponent: C_S, interaction: I_S}
  - {matrix: III, input: vibration, levels: [30, 60, 120], term: mechanical, knee: n_V, exponent: C_V, interaction: I_V}
  - {matrix: IV, input: acceleration, levels: [20000, 40000, 80000], term: mechanical, knee: n_A, exponent: C_A, interaction: I_A}
  - {matrix: V, input: stress, levels: [0.5, 1, 2], term: electrical, knee: n_E, exponent: C_E, interaction: I_E}
  - {matrix: VI, input: particle_radiation, levels: [5.0e+9, 1.0e+10, 2.0e+10], term: electrical, knee: n_U, exponent: C_U, multiplier: k_U}
  - {matrix: VII, input: gamma_radiation, levels: [5.0e+7, 1.0e+8, 2.0e+8], term: electrical, knee: n_G, exponent: C_G, multiplier: k_G}

# Table 2, with the letters of Table 7. The levels of a `rated` factor are fractions of the diode's rating.
combined:
  - {letter: V, input: vibration, levels: [0.5, 1], rated: true}
  - {letter: E, input: stress, levels: [0.5, 1]}
  - {letter: U, input: gamma_radiation, levels: [0.5, 1], rated: true}
  - {letter: T, input: t_ambient, levels: [25, 125]}
