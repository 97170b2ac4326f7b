# What all microcircuits share. Their kinds are in the files for analog, digital, interface, RF, processors and memories.
format: 1

kinds:
  microcircuit:
    title: microcircuit
    designators: U IC DA DD
    needs_part_number: true
    other_designators: U$ N D VR REG A Z
    words: >-
      ^IC, ICs, microcircuit, integrated circuit, ASIC, schaltkreis, circuit intégré, circuito integrado,
      circuito integrato, микросхема, 芯片, 集成电路, 集積回路, integrierte schaltung, circuits intégrés, circuitos integrados,
      circuiti integrati, 積體電路, 电源IC, 電源IC, controller, ctrlr, debouncer, equalizer, silicon serial number
    hints: converter, monitor, generator, receiver, transmitter, I2C, SPI, SMBus
    series: 5962~# M38510 JM38510
    reads: [t_rated]
    guess: {pins: 16}
    details:
      - {series: "5962~# M38510 JM38510", set: {screening: qualified}, guess: {sealing: hermetic}}
      - words: GaN power stage, GaN half bridge, GaN power IC, GaNFast
        series: LMG[235]### NV6### MASTERGAN
        set: {material: GaN}
      - {pattern: '/883[BC]?$', set: {screening: class_883}}
      - series: >-
          {SN,SNJ,DM,}[57]4{LS,ALS,AS,S,F,}##{,#}{,@,@@,@@@}$ LM###{,@,@@,@@@,@@@@}$ NE55 {L,MC,UA,LM,}7[89]{L,M,}##
          {AMS,AZ,LD,LM}1117 ULN2 TL431
        guess: {technology: bipolar}
      - {when: {outline: small_discrete, pins: absent}, guess: {pins: 5}}
    narrow:
      - {when: {pins: ">= 44"}, guess: digital_ic}
      - {guess: analog_ic}
    rivals: [analog_ic, digital_ic, microcontroller]
    examples:
      - {designator: U2, part_number: LMG3410R070, kind: driver_ic, gives: {material: GaN}}
      - {designator: U3, value: ZZ9001, footprint: SOT-23-5, kind: analog_ic, guessed: true, gives: {pins: 5}}
      - {designator: U1, part_number: 5962-8773901CA, kind: analog_ic, guessed: true, gives: {screening: qualified}}
