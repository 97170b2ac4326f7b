format: 1
title: Diode stress law
document: NASA contract NAS 5-9638, final report
description: >-
  Project "Diode Reliability Prediction Technique", 1967. A law for the failure rate of silicon diodes under
  mechanical, thermal, electrical and radiation stress. The report measured none of its constants, so they are inputs.
units:
  n: base  # neutrons
