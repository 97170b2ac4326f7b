format: 1
title: Ballpark reliability estimates
document: RADC-TR-84-83
description: >-
  Ballpark Reliability Estimation Techniques, April 1984. Rough rates for an early design, averaged from
  MIL-HDBK-217D predictions of six communications equipments.
