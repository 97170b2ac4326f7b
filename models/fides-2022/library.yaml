format: 1
title: FIDES Guide 2022, second-hand
document: FIDES Guide 2022, second-hand
description: >-
  Reliability methodology for electronic systems, Edition A of July 2023. The guide itself was not seen, and no
  conformance to it is claimed. The values come from public implementations, chiefly rveen/fides, and from ESA's space
  handbook NRPM. Page numbers are those that rveen/fides cites, and the examples are its results, not the guide's. The
  sources lack the guide's standard life profiles, its audit questions and its parts count method.
