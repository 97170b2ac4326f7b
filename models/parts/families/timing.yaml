# Crystals, resonators and oscillators.
format: 1

kinds:
  frequency_source:
    title: crystal or oscillator
    designators: Y XTAL XT QZ ZQ
    other_designators: X Q G U CR
    values: [frequency, number]
    reads: [frequency, t_rated]
    details:
      - {pattern: '\b32[.,]?768', guess: {frequency: 32.768 kHz}}
    narrow: [{when: {pins: 2}, is: crystal}, {guess: crystal}]
    rivals: [oscillator]
    examples:
      - {designator: Y1, value: 24M, kind: crystal, guessed: true, gives: {frequency: 24 MHz}}

  oscillator:
    title: crystal oscillator
    parent: frequency_source
    designators: OSC XO
    words: >-
      oscillator, osc, XO, TCXO, VCXO, OCXO, VCTCXO, SPXO, crystal oscillator, xtal osc, clock oscillator, *oszillator,
      oscillateur, oscilador, oscillatore, кварцевый генератор, 振荡器, 有源晶振, 発振器
    series: >-
      AS{E,V,FL,D,A,T,TX,VTX,CO,EM}{,#}- ASTX ASFL SG{,-}{2##,3##,5##,6##,7##,8###} TG{,-}[2-5]###
      ECS-{2[05]##,3###,5###,TXO} KC{2016,2520,3225,5032,7050} CB3 {625,632,636}[LM] FO[X357][0-9H] LFSPXO LFTCXO IQXO
      CFPS- CXO7 [TV]CXO XO{32,53,57,91} 7[CWXLQ]-## NZ#### NT####S DSB### DSO### OT#### SI5[1479]# XL[HL]### AOC[JT]
    guess: {pins: 4}
    examples:
      - {description: XTAL OSC XO 50.0000MHZ CMOS SMD, gives: {frequency: 50 MHz}}

  mems_oscillator:
    title: MEMS oscillator
    parent: oscillator
    qualifiers: MEMS
    series: SIT[1-9]###[AB] SIT{15,16,20,80,89,91}## DSC[1-68]### AS[DEFV]{,L}M[BP]
    examples:
      - {part_number: SiT8008BI-12-33E-25.000000}

  ceramic_resonator:
    title: ceramic resonator
    parent: frequency_source
    words: resonator, ceramic resonator, cer res, ceralock, résonateur, resonador, 陶瓷谐振器
    series: CST[CNL][ERSCW] CSA[CL] ZT[TAB]# AWSCR PBRC
    guess: {pins: 3}
    examples:
      - {part_number: CSTCE8M00G52-R0}

  crystal:
    title: quartz crystal
    parent: frequency_source
    words: >-
      crystal, xtal, quartz, crystal resonator, HC49, HC 49, quarz, schwingquarz, cristal, cuarzo, quarzo, кварц,
      кварцевый резонатор, резонатор, 晶振, 晶体谐振器, 水晶
    series: >-
      AB{M#,M##,LS,S0#,S25,L-,26T,38T} ECS-{###,##,.327}- NX####[SGD] FA-{1##,2##,20H} FC-1## MC-[1-4]## TSX-3225
      7[ABMV]-## 9[BC]-## 9HT CX####[SGD] CM{7V,8V,9V,200,315} LFXTAL X{2016,2520,3215,3225,5032}## X49S Q13FC Q22FA
      XRCGB DSX### DST### ATS### FOXS HC~49 CFS-### TAXM
    guess: {pins: 2}
    examples:
      - {designator: Q6, value: 32.768kHz, description: CRYSTAL, gives: {frequency: 32.768 kHz}}
