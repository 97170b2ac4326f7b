# The constants of the reports' statistical methods. docs/guides/fit.md says how each is used.
format: 1

# Percent. RADC-TR-85-91, 3.2; RADC-TR-83-108, 3.1 and 4.4.
confidence: 90

# A record with no failures stands at this upper limit. RADC-TR-85-91, 3.3; RADC-TR-83-108, 3.2.
zero_failure_confidence: 60

# Percent. The test of whether records may be pooled: RADC-TR-83-108, Table 7.3-4.
pooling_significance: 5

# Percent. The tabled critical value of the test against a constant rate: RADC-TR-83-108, Table 7.1-18.
constant_rate_significance: 20

# What the reports add to a temperature in C.
kelvin_offset: 273

# RADC-TR-83-108, 3.3.
environments:
  input: environment
  factor: pi_E
  reference: GB
  stress_ratios: radc-83-108/stress_ratios
  stress_ratio: stress_ratio
  fewest: 2
  advised: 4
