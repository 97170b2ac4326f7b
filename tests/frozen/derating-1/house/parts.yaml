format: 1
kinds:
  aluminium_capacitor: {model: electrolytic}
