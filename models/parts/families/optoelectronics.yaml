# Parts that give or take light.
format: 1

kinds:
  optoelectronic:
    title: optoelectronic part
    other_designators: D DS V VD L
    reads: [rated_current, t_rated]
    narrow: [{guess: led}]
    examples:
      - {designator: D1, value: Yellow, footprint: "0805", kind: led, guessed: true}

  optocoupler:
    title: optocoupler
    parent: optoelectronic
    designators: OC OK OPTO ISO
    other_designators: U IC K
    words: >-
      optocoupler, opto coupler, photocoupler, photo coupler, optoisolator, opto isolator, optoiso, optotriac,
      opto triac, phototriac, photo triac, optically coupled, optokoppler, optocoupleur, optoacoplador, optoisolatore,
      fotoaccoppiatore, оптопара, оптрон, 光耦, 光电耦合, フォトカプラ, photocoupleur, optoaccoppiatore, 光电隔离, 光電耦合
    hints: opto, CTR
    series: >-
      PC{8#,9#,3H,4H,35,45,40,41,12}# PC3H# EL{8##,3##,3H#,1###,0###,2##,4##,M#} LTV~### TLP###
      [46]N{##,###}{,A,B,S,M,SM,SR2M}$ 6N1## HCPL ACPL HCNR HCNW ACNW ACNT MOC{#,D}## MCT# SFH6## SFH1690
      CNY{17,6#,7[45]} PS{2[5-9],8#,9#}## FOD{,M}### FODM H11[A-N] HMHA VO{#,M,L,S,T}## IL{,D,Q}{#,##,###}{,A,T}$
      TC[MLE][TD]#### K8[124]7 KP{,C}#### CPC13## LDA### LOC11# TIL1## IS{181,281,357} ORPC CT{8,3}##$ BPC-8 OLS###
      NSL-32 VTL5C KMOC BRT[12][1-3] IS{7000,2801,2701,28#,35#,6##} {CYPC,FL,OR-,JC,CT}{817,357,3H7} TLX9### PVI####
      EL{063#,060#,101#,30##,31##} QCPL- HCPL#### LTV#### OR-{M,3H,6N,10} CNY[12]# CQY80 SFH61## MOC8### KTLP### ICPL
      K30[0-5]#P
    reads: [rated_current, t_rated]
    guess: {pins: 4}
    details:
      - {words: "darlington, photodarlington", series: "4N3[23] 6N13[89]", set: {output: photodarlington}}
      - {words: "phototransistor, transistor, trans", series: "PC8[1-4]7 EL[38][15]7 LTV~8[1-4]7 4N2[5-8] 4N3[5-7] CNY17", set: {output: phototransistor}}
      - {words: "dual, 2CH", set: {elements: 2}}
      - {words: "quad, 4CH", set: {elements: 4}}
    examples:
      - {designator: U1, value: PC817, footprint: DIP-4, gives: {output: phototransistor}}

  photointerrupter:
    title: photointerrupter or reflective sensor
    other_designators: U IC
    parent: optoelectronic
    words: >-
      photointerrupter, photo interrupter, opto interrupter, slotted optical, reflective optical sensor,
      reflective sensor, lichtschranke, gabellichtschranke
    series: >-
      TCRT#### TCST#### TCUT TCPT CNY70 QRE1113 QRD111 ITR#### GP[12]S EE-S[XY] OPB### RPI-### RPR-### KTIR SFH9###
    guess: {pins: 4}
    examples:
      - {part_number: TCRT5000}

  photodiode:
    title: photodiode
    other_designators: U IC
    parent: optoelectronic
    words: photodiode, photo diode, fotodiode, fotodiodo, фотодиод, 光电二极管, フォトダイオード
    series: BPW{2#,34,4[16],8[23]} BPV{10,2#} BPX6# BP104 SFH2## TEMD#### VEMD#### VBPW PD{15,204,333}
    guess: {pins: 2}
    examples:
      - {part_number: BPW34}

  phototransistor:
    title: phototransistor
    other_designators: U IC Q
    parent: optoelectronic
    words: phototransistor, photo transistor, fototransistor, фототранзистор, 光敏三极管, フォトトランジスタ
    series: >-
      BPW{1#,40,7#,85,96} BPV11 BPX{38,43,8#} SFH3## TE[MP]T#### TEFT VEMT#### PT{12,15,17,19,26,204,333,334}- LTR-[34]2
      ALS-PT
    guess: {pins: 2}
    examples:
      - {part_number: TEMT6000X01}

  laser_diode:
    title: laser diode
    parent: optoelectronic
    words: laser diode, laserdiode, VCSEL, diode laser, 激光二极管
    series: PLT[35]- SPL~[PL]L RLD## ADL-6 HL6###
    examples:
      - {description: Laser diode 650nm 5mW}

  led_display:
    title: LED segment or matrix display
    other_designators: U IC
    parent: optoelectronic
    words: >-
      ^display 7seg, ^display 7 seg, ^display 14seg, ^display 16seg, 7 segment, seven segment, 14 segment, 16 segment,
      7 seg, 7seg, 7segment, 14 seg, 16 seg, segment display, LED display, LED matrix, dot matrix, siebensegmentanzeige,
      数码管
    series: HDSP- HDSM- LT[SCDP]-#### [SDBC][AC]{04,08,10,36,39,43,52,56}-## KCS[AC]## ACS[AC]##
    examples:
      - {description: DISPLAY 7SEG 0.56" SGL RED}

  led:
    title: LED
    parent: optoelectronic
    designators: LED LD HL
    words: >-
      LED, LEDchip, chipLED, smartLED, topLED, sideLED, miniLED, bargraph, bar graph, light emitting diode,
      leuchtdiode, diode électroluminescente, ^DEL, diodo LED, светодиод, 发光二极管, 発光ダイオード, 灯珠, diodo emisor de luz,
      diodo luminoso, 發光二極體, 发光管, 指示灯
    hints: >-
      red, green, blue, yellow, white, orange, amber, RGB, GRN, BLU, YEL, YLW, WHT, rot, grün, blau, gelb, rouge, vert,
      rojo, verde, rosso, красный, зеленый
    series: >-
      LTST- LTL{-,#} LTW- SML{-,@} AP[THGFA]{,@,@@,@@@}#### KP{,@,@@,@@@}-#### KT-<size> XL-#### WP### L-{53,71,93}#
      L[ABGORSTWY]-[LRQMTPEAYW]#[0-9A-Z][0-9A-Z] L[ABGORSWY][LRQM]#[0-9A-Z][0-9A-Z]$ 15[0156]###@@# HDSP-48## HSM@-
      HLMP- ASM[BT]- VLM@ TL[HL][RGYBO]#### {12,15,16,17,19,23,27,67}-2#{,#}{/,@} 598-8 5988### LNJ### CL[VMPX]#@ C503
      X[PMHBQT][EGLPD]{,#}@@ MLE@ LXM@ L1[23]#- NCD<size> IN-[SP] QBLP QTLP OVL@ SSL-LX CL[SAY]#@- QLS#@ ORH-[A-Z]
      E6C<size> BL-H[A-Z]{,@}# TJ-[SL]#### SZYY#### NS[PS][WBGR] L[UC]W-[A-Z] GW-[CJPD]@ SPMWH MHT### MHP@###
      HL-[AP]@{,@}- GL<size>@ YLED LTL[1-9] SFT### AA{2810,3528} KA-3528 KM-#### CMD{15,17,28}- B{1591,1701,1911} VAOL-
      SM<size>@@C FC-{@,@@}#### FC-{1608,2012} N[FVC][2S]W###@
    broad_series: STATUS POWER$ PWR$ USER$ ACT$ ACTIVITY LINK$ ERROR FAULT CHARGE$ CHG$ {,CAN-,USB-,UART-}[RT]X{,D}$
    guess: {pins: 2}
    details:
      - {words: "white, WHT, weiß, blanc", set: {colour: white}}
      - {words: "red, green, blue, yellow, orange, amber, RGB, GRN, BLU, YEL, YLW", set: {colour: coloured}}
      - {words: "bargraph, bar graph", series: HDSP-48##, guess: {elements: 10}}
      - {words: RGB, set: {elements: 3}}
      - {words: "bicolor, bicolour, bi color, bi colour, dual", set: {elements: 2}}
    examples:
      - {description: LED RED CLEAR 0603 SMD, gives: {colour: coloured}}
      - {part_number: LTST-C190KGKT}

  infrared_led:
    title: infrared LED
    parent: led
    words: IR emitter, infrared emitter, emitter IR, infrared emitting diode, IRED, 红外发射
    qualifiers: IR, infrared
    series: TS{AL,US,HF,HG,FF}#### VS{MY,MB,MF,MG,LB,LY}# SFH4## IR{11,12,15,17,19,26,204,333}{-,C} LD27# CQY##
    examples:
      - {part_number: TSAL6200}

  addressable_led:
    title: addressable LED
    other_designators: U IC
    parent: led
    words: neopixel, dotstar, addressable LED, LED addressable
    series: WS281[2-8] WS2822 SK68## SK98## APA-{102,106} APA10[2-7] IN-PI
    guess: {pins: 4}
    examples:
      - {designator: U3, value: WS2812B}
