format: 1
document: RADC-TR-83-108
credit: RADC-TR-83-108, read from an OCR text.
distributions:
  helium_cadmium_laser:
    title: Helium-cadmium laser, both sources combined
    table: 7.2-1
    page: 113
    grade: single
    shares:
      cadmium depletion: 0.246
      condenser blockage: 0.259
      helium depletion: 0.083
      filament failure: 0.011
      over pressure tube: 0.022
      miscellaneous: 0.040
      glass crack: 0.245
      cathode contaminated: 0.038
      tube alignment/glass stress: 0.056
  circuit_breaker:
    title: Circuit breaker
    table: 11.2-1
    page: 195
    grade: single
    shares: {short: 0.38, open: 0.38, unstable: 0.19, arcing: 0.05}

  # These tables name modes, and give no shares.
  filter:
    title: Filter
    table: 8.2-1
    page: 149
    grade: single
    names: [input shorted to ground, no output, high insertion loss, output shorted to ground, input open, output open, low attenuation at frequency]
  time_delay_relay:
    title: Electronic time delay relay
    table: 10.2-1
    page: 176
    grade: single
    names:
      - timer does not reset after a short loss of power
      - false triggering
      - drops out at once
      - drops out late
      - does not drop out
      - does not pull in
      - pulls in and then drops out
      - operating current too high
      - control current too high
  saw:
    title: Surface acoustic wave device
    table: 18.2-1
    page: 303
    grade: single
    names: [wire bond failure, open ground wire, cracked substrate, demounted device, aluminium migration, growth of aluminium oxide, fused or melted fingers]
