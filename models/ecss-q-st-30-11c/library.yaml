format: 1
title: ECSS-Q-ST-30-11C Rev.2, derating of EEE components
document: ECSS-Q-ST-30-11C Rev.2
description: >-
  The steady-state limits of clause 6, 23 June 2021. They are written for screened space parts in normal operation, at
  the hot acceptance temperature (5.3). Not encoded: the rules for transients (5.4.2), single-event safe operating
  areas, RF drive levels, foil heaters and optical fibre.
