# Resistors, thermistors and potentiometers.
format: 1

codes:
  resistor_style:
    attribute: military_style
    values: {RNC: RNR, RNR: RNR, RNN: RNR, RLR: RLR, RCR: RCR, RWR: RWR, RER: RER, RBR: RBR, RTR: RTR, RJR: RJR}
  older_resistor_style: {attribute: military_style, values: {RN: RN, RL: RL, RW: RW, RE: RE}}
  resistor_specification:
    attribute: military_style
    values: {"55342": RM, "83401": RZ, "39007": RWR, "39008": RCR, "39009": RER, "39017": RLR, "55182": RNR, "39005": RBR, "39015": RTR, "39035": RJR}
  panasonic_size:
    attribute: package
    values: {1G: "0201", 2G: "0402", 2R: "0402", 3G: "0603", 3E: "0603", 6G: "0805", 6E: "0805", 8G: "1206", 8E: "1206"}

kinds:
  resistor:
    title: resistor
    designators: R
    other_designators: RS RSNS RSENSE RV VR RP RA RT P
    values: [resistance, number]
    words: >-
      resistor, ^wire wound resistor, ^res, ^R EU, ^R US, ^R small, ^resistance, *widerstand, *widerstände,
      ^resistencia, ^resistenza, resistore, резистор, резисторы, сопротивление, 电阻, 電阻, 抵抗, ^chip resistencia,
      ^SMD résistance, ^resistenze, 抵抗器, zero ohm
    footprints: R-<size> R<size> R-AXIAL RESC# RESAD# RES<size> R$ AXIAL-0.#
    reads: [resistance, rated_power, rated_voltage, t_rated]
    guess: {pins: 2}
    details:
      - {series: "<resistor_style>## [MD]<resistor_specification>", set: {screening: established_reliability}}
      - {series: "<older_resistor_style>##@#[0-9R][0-9R]", set: {screening: military}}
      - series: >-
          {RNC,RNR,RNN,RLR,RWR,RER}##@[0-9R][0-9R][0-9R][0-9R]@<level> RCR##G???[JK]<level> [MD]55342????????<level>
      - {footprints: "02##/# AXIAL RESAD", set: {mounting: through_hole}}
      # The usual rating of a chip of each size.
      - {when: {package: "0201"}, guess: {rated_power: 0.05}}
      - {when: {package: "0402"}, guess: {rated_power: 0.063}}
      - {when: {package: "0603"}, guess: {rated_power: 0.1}}
      - {when: {package: "0805"}, guess: {rated_power: 0.125}}
      - {when: {package: "1206"}, guess: {rated_power: 0.25}}
      - {when: {package: "1210"}, guess: {rated_power: 0.5}}
      - {when: {package: ["1812", "2010"]}, guess: {rated_power: 0.75}}
      - {when: {package: "2512"}, guess: {rated_power: 1}}
    narrow:
      - {when: {outline: melf}, is: melf_resistor}
      - {when: {outline: tab}, guess: power_film_resistor}
      - {when: {mounting: through_hole}, guess: film_resistor}
      - {guess: chip_resistor}
    rivals: [chip_resistor, thin_film_resistor, film_resistor]
    examples:
      - {designator: R1, value: 4k7, footprint: R_0603_1608Metric, kind: chip_resistor, guessed: true, gives: {resistance: 4700, rated_power: 0.1}}
      - {description: Widerstand 100R 1/4W axial, kind: film_resistor, guessed: true, gives: {resistance: 100, rated_power: 0.25}}
      - {description: "Резистор 10 кОм 0,125 Вт", kind: chip_resistor, guessed: true, gives: {resistance: 10 kohm, rated_power: 0.125}}

  resistor_network:
    title: resistor network
    parent: resistor
    designators: RN
    words: >-
      resistor array, resistor network, res array, R pack, R array, R matrix, widerstandsnetzwerk,
      réseau de résistances, 排阻, 集合抵抗, red de resistencias, rete resistiva, резисторная сборка, набор резисторов, 网络电阻,
      抵抗アレイ, 抵抗ネットワーク
    qualifiers: array, network, pack
    series: >-
      YC[1-3]## TC1[26]4 EXB~[0-9ADENV]?? CA[YT]1[06]- CAT25- MNR## CRA0[46][ESP] 74[1-6][CX]### 4[DC]0[23]W 46##[XMH]-
      4[1-8]##[PR]- CN[123][AEHJ][248] RAVF## ACAS0 M83401
    guess: {pins: 8, elements: 4}
    details:
      - {pattern: '(?<![\d.])(?P<n>[2-8]) ?x ?(0[2468]0[1235]|1206|[\d.]+[kR])', set: {elements: "{n}", pins: "{n*2}"}}
      - {pattern: '(0[2468]0[1235]|1206) ?x ?(?P<n>[2-8])\b', set: {elements: "{n}", pins: "{n*2}"}}
      - {pattern: '\b(?:Pack0?|array )(?P<n>\d\d?)(?: RES|$)', set: {elements: "{n}"}}
      - {pattern: '(?<![\w.])(?P<n>\d\d?) RES\b', set: {elements: "{n}"}}
    examples:
      - {description: RES ARRAY 10K OHM 8 RES 1506, gives: {elements: 8, resistance: 10 kohm}}
      - {designator: RN1, value: 33R, footprint: R_Array_Convex_4x0402, gives: {elements: 4, pins: 8}}

  thermistor:
    title: thermistor
    parent: resistor
    designators: TH NTC RT RK
    words: >-
      thermistor, NTC, negative temperature coefficient, positive temperature coefficient, inrush current limiter, ICL,
      heißleiter, kaltleiter, thermistance, CTN, termistor, termistore, термистор, терморезистор, 热敏电阻, サーミスタ, 熱敏電阻,
      позистор
    qualifiers: PTC, NTC, negative temperature coefficient, positive temperature coefficient
    series: >-
      NC[PUG]##[WX]@### NTC[A-Z] NXF[TR]## NXRT## ERT~J B57### B59### NTHS#### PRF## PRG## MF5[28] MF72 SDNT####
      TSM#[AC]### 10[34][AJ]T- SL##-#R CL-##$ TMP6[134]
    examples:
      - {part_number: NCP18XH103F03RB}
      - {designator: RT1, value: 10k, description: Resistor with a negative temperature coefficient}

  variable_resistor:
    title: variable resistor
    parent: resistor
    words: variable resistor, rheostat, 可调电阻, 可変抵抗
    guess: {pins: 3}
    narrow: [{guess: potentiometer}]
    rivals: [trimmer_resistor]

  trimmer_resistor:
    title: trimmer resistor
    parent: variable_resistor
    words: >-
      trimpot, trim pot, trim potentiometer, trimmer potentiometer, trimming potentiometer, trimmer resistor, ^trimmer,
      trimmpoti, подстроечный резистор, 微调电位器, 半固定抵抗, résistance ajustable, resistencia ajustable, *trimmpotentiometer,
      einstellwiderstand
    qualifiers: trim, trimmer, trimming, preset
    series: >-
      3{006,214,223,224,252,262,266,269,296,299,306,313,314,329,339,352,361,362,364,386}[A-Z]$
      3{224,266,296,314,362,386}[A-Z]1 TC33X TC42X PV[GZ][235][A-Z] PV3[267][A-Z] T93[XY] TS53Y CT~[69]4?[A-Z]#
      ST[345]2?E[A-Z] PT1[05][A-Z]V EVM~?[0-9] {RJR,RTR}## M390{15,35}
    examples:
      - {part_number: 3296W-1-103LF}

  potentiometer:
    title: potentiometer
    parent: variable_resistor
    designators: POT
    words: >-
      potentiometer, ^pot, R pot, poti, potentiomètre, potenciómetro, potenziometro, потенциометр, 电位器, ポテンショメータ,
      ボリューム, potenziometer, переменный резистор, 電位器
    series: PTV## PTA#### PDB18 RK{09,10,11,12,14,16,27}[0-9A-Z] P09[0-9][0-9A-Z] P160K RV[46]N 3590[SP] EVU~
    examples:
      - {description: POT 10K OHM 1/20W CARBON LINEAR, gives: {rated_power: 0.05}}

  photoresistor:
    title: photoresistor
    parent: resistor
    words: >-
      photoresistor, photo resistor, photocell, photo cell, LDR, R photo, light dependent resistor, fotowiderstand,
      фоторезистор, 光敏电阻
    series: GL55## PDV-P# NSL-## VT[4-9]#N
    examples:
      - {part_number: GL5528}

  shunt_resistor:
    title: current-sense resistor
    parent: resistor
    words: >-
      shunt resistor, current sense resistor, sense resistor, current sensing resistor, R shunt, 采样电阻, 合金电阻,
      messwiderstand, шунт, 分流器, 检流电阻, シャント抵抗
    qualifiers: shunt, current sense, metal strip, metal element
    series: >-
      WS[LKR]{,P,T,F}#### WSR[235] CS[RS]{,N}<size> CSS[24][HJ] CSNL#### CR[AEF]<size> LVK## PMR## PE<size> PA<size>
      PF<size> PU#### RL<size> KRL#### LR[FM]#### ULR[GB#] TLR# ERJ~{M,#BW,#CW} BV[ERST]- FC4L OAR[S#] HOJLR LRMAP
      73[LEM][1-7]R LRC-LR PRL#### RLP73 CFN<size> MSMA#### RLM#### LR<size> PT<size> UCR## LTR## WW[01]#[A-Z]
      CSM<size> FCSL##
    hints: shunt
    examples:
      - {part_number: WSL2512R0100FEA}

  wirewound_resistor:
    title: wirewound resistor
    parent: resistor
    words: drahtwiderstand, 绕线电阻, 水泥电阻, 巻線抵抗
    qualifiers: wirewound, wire wound, WW, cement, aluminium housed, aluminum housed, bobinée, проволочный
    series: >-
      {RWR,RER}## {RW,RE}##@#[0-9R][0-9R] M3900[79] AC0[1-7]000 RH0{05,10,25,50} HS{10,15,25,50,75,100}- HSA## THS##
      SQP# KNP# WSC#### CW0## RS0#[0-9AB] PWR####W
    examples:
      - {part_number: RWR81S1000FR, gives: {military_style: RWR, failure_rate_level: R}}

  precision_wirewound_resistor:
    title: precision wirewound resistor
    parent: wirewound_resistor
    qualifiers: precision
    series: RBR## M39005
    examples:
      - {part_number: RBR56L10001BR}

  composition_resistor:
    title: carbon composition resistor
    parent: resistor
    qualifiers: carbon comp, carbon composition
    series: RCR## M39008 RC{07,20,32,42}GF
    examples:
      - {part_number: RCR07G103JS, gives: {failure_rate_level: S}}

  foil_resistor:
    title: metal foil resistor
    parent: resistor
    qualifiers: foil
    series: VSMP#### VFCP#### Y[014]###[0-9][0-9KR] S102[CKJ] RNC90
    examples:
      - {part_number: VSMP0805 10K000}

  melf_resistor:
    title: MELF resistor
    parent: resistor
    series: MMA0204 MMB0207 MMU0102 SMM020[47] CM[AB]020[47]
    set: {mounting: surface}
    examples:
      - {part_number: MMA02040C1001FB300}

  power_film_resistor:
    title: power film resistor
    parent: resistor
    series: PWR{163,220,221,263} LTO### RTO## D2TO DTO25 MP9[0-3]# MP8## TCH35 AP8[235]# PF22## RCH## LPS0###
    examples:
      - {part_number: PWR263S-35-10R0F}

  thin_film_resistor:
    title: thin-film chip resistor
    parent: resistor
    qualifiers: thin film, dünnschicht, 薄膜
    series: >-
      RT<size> RT<size>???07<ohm> TNP[WUV]<size> ERA~[1-8][AVK] RG<metric_size> RR{0510,0816,1220} RN73 RP73 RQ73
      CPF<size> MC[STU]0[468]0 MCA1206 RNC[PFS]<size> CRT<size> AT<size>[A-F] PAT<size> PLT<size> PCF<size>
      AR0[2356][A-F]T
    set: {mounting: surface}
    examples:
      - {part_number: RT0603BRD0710KL, gives: {resistance: 10 kohm, package: "0603"}}

  film_resistor:
    title: leaded film resistor
    parent: resistor
    words: metallschichtwiderstand, kohleschichtwiderstand
    hints: metal film, carbon film, metal oxide film
    series: >-
      {RNC,RNR,RNN,RLR}## {RN,RL}##@#[0-9R][0-9R] M39017 M55182 MFR~{12,25,50,100,200} CFR~{12,25,50} CF{,M}{12,14,18}J
      RNMF1 RNF1[248] RSF# MRS25 SFR{16,25} CMF[056]# CCF## MB[ABE]0[24]## PR0[123]000 MF0207 MF1/[24] ROX#
      VR{25,37,68}0 LR1F
    set: {mounting: through_hole}
    examples:
      - {part_number: RNC55H1002FS, gives: {military_style: RNR, failure_rate_level: S}}

  chip_resistor:
    title: thick-film chip resistor
    parent: resistor
    hints: thick film, dickschicht, 厚膜
    series: >-
      {RC,AC,AF,AA,SR,RV,RE}<size> {RC,AC,AF}<size>??-{07,10,13,7W}<ohm> CRCW#### CRCW<size> CRCW<size><ohm>
      RC[AGSVL]<size> ERJ~[0-9PUSHBT] ERJ~<panasonic_size> ERJ~#{EK,RK,EN}F<ohm4> ERJ~#GE{,Y}J<ohm3> RMCF<size>
      RMCF<size>?[TG]<ohm> RK73 SG73 MCR{006,01,03,10,18,25,50,100}[EMY]Z ESR{01,03,10,18,25} KTR## <size>W[AG1-8]
      <size>W[AG1-8]F<ohm4>T <size>W[AG1-8]J0<ohm3>T CR<size> CRG{,P,H,CQ}<size> CR[MS]<size> CHP<size>
      WR{02,04,06,08,12}[XW] RC<metric_size>[FJ] RS-0[2356]K RTT0[1-6] FRC<size> RMC1/ MCWR## [MD]55342 CQ0[2356]W
      NRC[01]# RM[01]#[FJ]T SCR<size> RCT0[2-6] QR<size> CRGS<size> WF[01]#[A-Z] AECR<size> RTT## SFR0[13] SDR{03,10}EZ
    set: {mounting: surface}
    examples:
      - {part_number: RC0603FR-074K7L, gives: {resistance: 4700, package: "0603"}}
      - {part_number: CRCW080510K0FKEA, gives: {resistance: 10 kohm}}
