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
      oscillateur, oscilador, oscillatore, кварцевый генератор, 振荡器, 有源晶振, 発振器, генератор кварцевый, 振盪器
    series: >-
      AS{E,V,FL,D,A,T,TX,VTX,CO,EM}{,#}- ASTX ASFL SG{,-}{2##,3##,5##,6##,7##,8###} TG{,-}[2-5]###
      ECS-{2[05]##,3###,5###,TXO} KC{2016,2520,3225,5032,7050} CB3 {625,632,636}[LM] FO[X357][0-9H] LFSPXO LFTCXO IQXO
      CFPS- CXO7 [TV]CXO XO{32,53,57,91} 7[CWXLQ]-## NZ#### NT####S DSB### DSO### OT#### SI5[1479]# XL[HL]### AOC[JT]
      ASCO ACO- ACH- AS[ABHLM][A-Z]- ABLNO AX[357][A-Z] {OC,TC,VC,VCTC}XO GTXO CXO CVCO## CVHD- CCHD- {JTOS,POS,ROS}-##
      KT{1612,2016,2520,3225}K OH[1-4]00 FT[35]H[NV] YSO### SX[1-7]M S[2357]D{#,##}. O[27]2[05]## TXC-7[CWX]
      8[WN]##.### {7X,7W,7C,8W}######## SXO## VG-#### ECS-[TV]XO DSA### TG[0-9]###S O{2016,2520,3225,5032,7050}##
      X[UL][XHLJP][357]# F[ND]#######$ MV{85,89,2##}$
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
    words: >-
      resonator, ceramic resonator, cer res, ceralock, résonateur, resonador, 陶瓷谐振器, keramikresonator, risuonatore,
      セラロック
    series: CST[CNL][ERSCW] CSA[CL] ZT[TAB]# AWSCR PBRC
    guess: {pins: 3}
    examples:
      - {part_number: CSTCE8M00G52-R0}

  crystal:
    title: quartz crystal
    parent: frequency_source
    words: >-
      crystal, xtal, quartz, crystal resonator, HC49, HC 49, cristal, cuarzo, quarzo, кварц, кварцевый резонатор,
      резонатор, 晶振, 晶体谐振器, 水晶, *quarz, cristallo, 晶体, 石英, 諧振器
    series: >-
      AB{M#,M##,LS,S0#,S25,L-,26T,38T} ECS-{###,##,.327}- NX####[SGD] FA-{1##,2##,20H} FC-1## MC-[1-4]## TSX-3225
      7[ABMV]-## 9[BC]-## 9HT CX####[SGD] CM{7V,8V,9V,200,315} LFXTAL X{2016,2520,3215,3225,5032}## X49S Q13FC Q22FA
      XRCGB DSX### DST### ATS### FOXS HC~49 CFS-### TAXM X{1612,2016,2520,3215,3225,5032,7050,8045}#
      NX{1612,2012,2016,2520,3215,3225,5032,8045} CX{1612,2016,2520,3225,5032} SX{2016,2520,3225,5032}
      {7[ABMV],8[YZQ],9[BCH]}######## Q2[24]FA Q13MC F[LYHW]#######$ RH100- 830###### 4{02,03,05,06,16,25,45}[CFIW]##
      SC-{16,20,32}S DT-[23][68] YS[XT]### FC[1-9]B@ ECX- E[1-3]S[BF]## XL[0-9][0-9A-Z]@-111 XXG@@ XXC@@ MP0##@
      CM[1-3]##[CDES] ABS{04,05,06,07,09,13,25} K2[ABC]###
    guess: {pins: 2}
    examples:
      - {designator: Q6, value: 32.768kHz, description: CRYSTAL, gives: {frequency: 32.768 kHz}}
