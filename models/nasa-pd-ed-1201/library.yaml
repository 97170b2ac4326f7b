format: 1
title: NASA PD-ED-1201, EEE parts derating
document: NASA PD-ED-1201
description: >-
  The derating limits of Table 1 of this preferred reliability practice. The page was not seen: two independent
  transcriptions agree on every figure.
