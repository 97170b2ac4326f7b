format: 1
title: Nonoperating failure rates
document: RADC-TR-85-91
description: >-
  Impact of Nonoperating Periods on Equipment Reliability. Encoded from the September 1984 final report, which was later
  published under this number. Rates are failures per million nonoperating hours, and section numbers are those of the
  report's Appendix A.
