format: 1
title: Makers' rates
document: Makers' reliability reports
description: >-
  A maker's failure rate, carried to the temperature of use by the law of Arrhenius. The formulas are those that AMD,
  Analog Devices, Alpha & Omega and PTC publish, read as web text. JESD85, which Alpha & Omega says that it follows, was
  not seen. A project uses these models under any edition, for a part with quoted_at or life_test.
