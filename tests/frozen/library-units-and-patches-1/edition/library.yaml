format: 1
title: Imaginary rules
document: Imaginary rule 1
extends: ../base
