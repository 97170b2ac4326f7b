# Diodes. Light-emitting diodes and photodiodes are in optoelectronics.yaml.
format: 1

kinds:
  diode:
    title: diode
    designators: D CR VD
    other_designators: V DB
    words: diode, diodo, диод, 二极管, 二極管, ダイオード, *diode, diodi, 二極體
    footprints: D-SOD D-SM[ABC] D-DO D-<size> D-MINIMELF D-MELF DIOM#
    series: 1N### 1S### CMD@# CMP[DS]#
    reads: [rated_voltage, rated_current, rated_power, t_rated]
    guess: {pins: 2}
    details:
      - series: <jan>~1N
      - words: >-
          SiC, silicon carbide, sil carbide, sil carb, siliziumkarbid, siliciumcarbid, carbure de silicium,
          carburo de silicio, carburo di silicio, карбид кремния, 碳化硅, 碳化矽, 炭化ケイ素
        series: C[346]D## STPSC ID[HWDKLM]##[GS] SCS### FFS[BDHPM]## GB##SLT UJ[23]D## G[CDE]##MPS MSC###SDA LSIC2SD
        set: {material: SiC}
      - words: dual, double, common cathode, common anode, pair
        series: BAT54[ACS] BAV{70,99,199} BAW56 BAS{40,70}-0[456] MMBD7000 MBR*CT
        set: {elements: 2}
      - {words: quad, set: {elements: 4}}
      - {words: array, guess: {elements: 2}}
    narrow: [{guess: general_purpose_diode}]
    rivals: [signal_diode, rectifier_diode, zener_diode]
    examples:
      - {description: DIODE GEN PURP 1KV 1A, gives: {rated_voltage: 1000, rated_current: 1}}

  general_purpose_diode:
    title: general-purpose diode
    parent: diode
    examples:
      - {designator: D1, value: D, guessed: true}

  tvs_diode:
    title: transient-suppressor diode
    parent: diode
    designators: TVS ESD
    other_designators: U IC Z
    words: >-
      TVS, transient voltage suppressor, transient suppressor, transient voltage suppression, ESD diode,
      ESD suppressor, ESD protection diode, ESD array, ^ESD protection, surge protection, protection array, transil,
      transzorb, suppressor, suppressordiode, супрессор, 瞬态抑制, 静电保护, schutzdiode, защитный диод, diode de protection,
      瞬态电压抑制, 瞬變抑制
    hints: ESD, transient, ESD protection, clamp
    series: >-
      SM[ABCDF]J# SMF#{,#,.#}$ SM[ABCF]#{,#,##,.#}{A,CA}$ SM{2,4,6,15,30}T# SM[5-8]S## SMA6[JLF] SMLJ# [35].0SM[CD]J
      P[46]KE P[46]SM[ABF] 1.5KE 1.5SMC 1SM[ABC]#{,#,.#}{A,CA}T {3,5,15,30}KP{,A}# SA#{,#,.#}{A,CA}$ TPSM[ABCDF] BZW##
      ICTE 1N6{26,27,28,29,30,37,38}# 1N56[2-6]# {P,T,L,R,U,C}ESD ESD[0-9A-Z] PTVS TVS#### TPD#[EF]# TPD[24]S0## USBLC#
      USB6B DVIULC HSP0## HDMIULC DALC SMDA## SM{05,12,15,24,36,712} SMS{05,12,15,24} SD{03,05,12,15,24,36}{,C}$ PSM712
      PSOT## GSOT## VESD VBUS## VCUT VCAN PRTR# PUSB# IP4### IP3### NUP#### SRV05 SR{05,70}$ SRDA SLVU2 LC0[13]-
      {R,U,T}CLAMP SP{0,1,4}### SP30[0-5]#- SP7[12]# SPHV AQ####- CDSO[DT]##{,#}{,C}-[TS] CDSC706 CDDFN CDNBS
      D#V#[FLHM]# DRTR DT####- DF[2-6][ABS]# MMBZ##{,#}{V,VA,VC}L MMBZ#V#A CM12## CM14## AOZ8### AZ####-0 PGB#
      EMI[24]### ECMF CPD@#
    details:
      - {series: "SP0[05]0[3-6] SP30[01] USBLC SRV05 PRTR TPD[2-8]E NUP[24] SM712", guess: {elements: 2}}
    examples:
      - {part_number: SMBJ24CA}
      - {designator: U1, value: USBLC6-2SC6, footprint: SOT-23-6}

  zener_diode:
    title: Zener diode
    parent: diode
    designators: ZD DZ
    broad_series: "#V#$ ##V$"
    words: zener, zenerdiode, Z diode, стабилитрон, 稳压二极管, 稳压管, ツェナー, 齐纳, 齊納, 定電圧ダイオード
    series: >-
      BZ[XTVGDMBYS]## MM[1-5]Z MMSZ MMBZ{4,5}### SMAZ SMBZ SML47 SMAJ{47,59}## SMBJ{53,59}## 1SM[AB]{47,59}##
      1N{46,47,52,53,59}## 1N{7[45],9[5-8],82}#{,A,B}$ 1N{41[0-3],44[6-9],55[1-4],63[0-4]}# {P,U,E,K,T,V,G,C,D}DZ{#,V,S}
      ZM[MY]# ZM47 ZP[DY]# DZ[2-9][0-9A-Z] DDZ DFLZ AZ23 TZ[MXS] PLZ# CMHZ CMDZ CMOZ CZR[A-Z] NZ[HX9] PZU# TDZ# 3EZ#
      DL{47,52}## RD#{,#,.#}[EMSF] CRZ## CMZ## MAZ#
    examples:
      - {part_number: BZX84C5V1}

  current_regulator_diode:
    title: current-regulator diode
    parent: diode
    words: current regulator diode, current regulating diode, constant current diode, CRD
    series: 1N52[89]# 1N53[01]# NSI{45,50}###
    examples:
      - {part_number: 1N5305}

  varactor_diode:
    title: varactor diode
    parent: diode
    words: varactor, varicap, variable capacitance diode, tuning diode, kapazitätsdiode, варикап, 变容二极管
    series: BB{,Y}## SMV#### 1SV### MV2### MMBV### ZC8##
    examples:
      - {part_number: SMV1231-079LF}

  pin_diode:
    title: PIN diode
    parent: diode
    words: PIN diode, RF diode PIN
    series: BAR{14,15,16,50,63,64,65,81,88,89,90} BAP## SMP13## HSMP~ MA4P MADP
    examples:
      - {part_number: BAR64-02V}

  detector_diode:
    title: RF detector or mixer diode
    parent: diode
    words: detector diode, mixer diode, RF schottky, RF diode schottky
    series: HSMS~2 SMS{15,39,76}## BAT{15,17,62,63,68} MA4E
    examples:
      - {part_number: HSMS-2850}

  schottky_diode:
    title: Schottky diode
    parent: diode
    words: >-
      schottky, schottky rectifier, schottky barrier rectifier, schottky power rectifier, schottky diodes rectifiers,
      barrier rectifier, schottkydiode, SBD, SBR, шоттки, 肖特基, ショットキ
    series: >-
      MBR S[SK]{##,###}{,A,B,C,F,L,FL,HE}$ SS#{P,H}# SSA## SSB## SSC## DS[SK]## SL[1-4]#$ SB{###,####}$ SR{###,####}$
      PMEG STPS B[1-5][2-9]0{,A,B,C,LA,LB,AF}$ B[1-3]100 B05[2-4]0 B58## 1N58{17,18,19,20,21,22} 1N5711 1N6263 RB###
      RBR# RSX### DFLS PDS### SBR# SDM# SDT# SD10[13] NSR## CDB[A-Z] CUS## CRS## CMS## BAT## BAS{40,70,85,86} ZHCS ZLLS
      V{#,##}P{,M,L}## VSS[AB] {10,15,20,30}{BQ,MQ,TQ,SQ,CTQ}### VS-##{BQ,MQ,TQ,CTQ} 1PS## LL58## DB2@### FSV### NTS###
      C[346]D## STPSC ID[HWDKLM]##[GS] SCS### FFS[BDHPM]## GB##SLT
    narrow:
      - {when: {rated_current: ">= 0.5 A"}, is: schottky_rectifier}
      - {when: {rated_current: "< 0.5 A"}, is: signal_schottky_diode}
      - {when: {power_class: [medium, high]}, guess: schottky_rectifier}
      - {guess: schottky_rectifier}
    rivals: [signal_schottky_diode]
    examples:
      - {description: DIODE SCHOTTKY 40V 1A SOD123, kind: schottky_rectifier, gives: {rated_voltage: 40, package: SOD-123}}

  schottky_rectifier: {title: Schottky rectifier, parent: schottky_diode}

  signal_schottky_diode:
    title: small-signal Schottky diode
    parent: schottky_diode
    qualifiers: small signal
    series: BAT{41,42,43,46,48,54,64,85,86} BAS{40,70,85,86} 1N5711 1N6263 RB{751,520,521} SD10[13] BAS{125,140,170}
    examples:
      - {part_number: BAT54S, gives: {elements: 2}}

  rectifier_diode:
    title: rectifier diode
    parent: diode
    broad_series: M[1-7]$ A7$
    words: >-
      rectifier, gleichrichter, gleichrichterdiode, redresseur, rectificador, raddrizzatore, выпрямительный, 整流,
      diode de redressement
    series: >-
      1N400# 1N540# 1N539# 1N{424,506,555,561,562}# S[1-58][ABDGJKMY]{,A,B,C,F,L,FL}$ G[SFL]1[ABDGJKM] SM400# LL400#
      MRA400# DL400# SOD400# CGRA400# P600@ 6A{#,##}$ 10A{#,##}$ RL20# BY[12]## DFLR
    examples:
      - {part_number: 1N4007}

  fast_rectifier:
    title: fast-recovery rectifier
    parent: rectifier_diode
    words: fast recovery, fast rec, ultrafast, ultra fast, superfast, super fast, hyperfast, fast rectifier, FRED, 快恢复
    series: >-
      UF[45]### US[1-3][ABDGJKM] ES[1-3][A-J] ER[1-3][A-J] RS[1-3][ABDGJKM] MUR STTH FR[1-6]0# HER### SF[1-6]#$
      BY[VWTGQC]## 1N493# 1N58{02,04,06,07,09,11} RHR[PGD] RUR[PGD] DSE[IP] EGP## RGP## RF[NU0-9]##@ BA15# VS-*ETH HFA##
    examples:
      - {part_number: US1M}

  bridge_rectifier:
    title: bridge rectifier
    parent: rectifier_diode
    designators: BR
    other_designators: U B
    words: >-
      bridge rectifier, bridge rect, diode bridge, rectifier bridge, D bridge, brückengleichrichter, pont de diodes,
      puente rectificador, диодный мост, 整流桥, ブリッジダイオード, ponte raddrizzatore, pont redresseur, puente de diodos,
      мост диодный, 橋式整流, 桥式整流
    qualifiers: bridge
    series: >-
      MB{#,10}[SFM]$ DB[12]0# DF{005,0#,10,15##}{,S,M}$ [GK]B[PUJL]{,C}# ABS# B{40,80,125,250,380}[CR]# W0#{,G,M}$ 2W##
      HD0# MDB#S KMB## CD-{HD,MBL} RS[246]0#
    set: {elements: 4}
    guess: {pins: 4}
    examples:
      - {designator: U3, value: MB6S, gives: {elements: 4}}

  signal_diode:
    title: small-signal diode
    parent: diode
    words: switching diode, signal diode, schaltdiode, 开关二极管
    qualifiers: switching, small signal
    series: >-
      1N{4148,914,916,4448,4150,4151,4454,3595,3600,6642} {LL,LS,MCL,CD,TS,FDLL}{4148,4448,914} BA[VSW]## BAL99
      MM[BS]D### MMDL 1SS### DA[NP]### PMLL PMBD
    examples:
      - {part_number: JANTX1N4148-1, gives: {screening: JANTX}}
