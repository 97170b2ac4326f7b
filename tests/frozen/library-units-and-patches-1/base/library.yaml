format: 1
title: Imaginary seals
document: Imaginary seal guide
units:
  at: 1 kgf/cm^2
