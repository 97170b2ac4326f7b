# Frozen: every later version must read this file. It uses every key of format 1.
format: 1
terms: {house: 'HC-(?P<code>\d{3})(?P<volts>[AB])'}
codes: {house_volts: {A: 16, B: 50}}
families:
  - name: house capacitor
    when: [{designator: [X], part_number: ^<house>}]
    unless: [{note: obsolete}]
    model: capacitor
    uncertain: true
    set: {capacitance: "{code|digits} pF", rated_voltage: "{volts|house_volts}"}
    guess: {style: CDR}
    note: Read from the house code.
  - {name: house label, when: [{words: ^sticker}, {identifier: ^HL-}], skip: A label.}
  - name: house cell
    when: [{value: cell}, {description: cell}, {footprint: cell}, {manufacturer: cell}, {rating: cell}, {text: cell}]
    unresolved: No model for a cell.
details:
  - {models: [resistor], when: [{part_number: ^HR-}], unless: [{value: ^0$}], set: {quality: M}, guess: {style: RN}, note: House stock.}
