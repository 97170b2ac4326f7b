format: 1
title: Critical electronic devices
document: RADC-TR-83-108
description: >-
  Reliability Modeling of Critical Electronic Devices, May 1983. Sections numbered 5.1.x are those of its Appendix A,
  the pages proposed for MIL-HDBK-217D; other numbers are its chapters. Where the two differ, the appendix rules and a
  note gives the chapter's value. Encoded from an OCR text of the report, so a value is graded corroborated where that
  text has it twice, and single where it has it once.
