# Transistors and thyristors.
format: 1

kinds:
  transistor:
    title: transistor
    designators: Q VT
    other_designators: T TR M V
    words: ^trans, transistore, транзистор, 晶体管, トランジスタ, *transistor, 電晶體
    broad_series: 2N###
    reads: [rated_voltage, rated_current, rated_power, t_rated]
    guess: {pins: 3}
    details:
      - series: <jan>~2N
      - {words: "dual, 2N CH, 2P CH, 2NPN, 2PNP, NPN PNP, N P CH, N and P channel, complementary pair, matched pair", set: {elements: 2}}
      - {words: array, guess: {elements: 2}}
      - {words: "GaN, gallium nitride", set: {material: GaN}}
      - {words: "SiC, silicon carbide, SJT", set: {material: SiC}}
      - {pattern: '(?<![\d.])(5(\.\d+)? ?x ?6|3\.3 ?x ?3\.3|8 ?x ?8)(?!\d)', set: {power_class: high}}
    rivals: [bipolar_transistor, fet]

  igbt:
    title: IGBT
    parent: transistor
    words: IGBT, insulated gate bipolar transistor
    series: >-
      IRG[4-7BPSIR] AUIRG I[KGH][WPBDAQZ]##[NT] FG[AHPLBDY]## HGT[GPD1] STG[WPBDFY] IX[GXYB]@## NGTB NGD# GT##[JQN]###
      RG[TSWC]@## GT##J[RB]## RJ[HP]##[A-Z]# ISL9V AOK##B SG[PWH]##N
    examples:
      - {part_number: IKW40N120H3}

  unijunction_transistor:
    title: unijunction transistor
    parent: transistor
    words: unijunction, UJT
    series: 2N{2646,2647,4870,4871,6027,6028}
    examples:
      - {part_number: 2N2646}

  bipolar_transistor:
    title: bipolar transistor
    parent: transistor
    words: >-
      NPN, PNP, 2NPN, 2PNP, BJT, darlington, bipolar transistor, digital transistor, pre biased, prebias, биполярный,
      三极管, bipolartransistor, 三極管, バイポーラトランジスタ, resistor equipped transistor, bias resistor transistor
    hints: Vce, Vceo, hFE
    series: >-
      2N{69#,70#,930,1[3-8]##,2[1-49]##,30[15]#,3[2-7]##,390#,403#,412#,423#,440#,49[12]#,50[3-8]#,51[5-9]#,52[01]#,53[0-3]#,540#,541#,555#,56[5-8]#,58[78]#,60[3-5]#,61[0-2]#,62[4-9]#,63[3-8]#,64[2-9]#,65[12]#}
      2S[ABCD]### BC### BC[PXVWFM]## BCR[1-5]##{,S,W,U,PN}$ BD### BD[XWVP]## BF{199,240,25[789],4[2-7]#,62#,72#,82#}
      BFN## BS[RTVX]## BSP{1#,3#,4#,5#,6#}$ BSS6[34] BU[LTXVH]## BU### TIP## MJ[DEFLWH]## MJ#### NJ[WVLT]@###
      D4[45][HC] PN#### [PFK]ZT### PZTA [DC]XT### DZT### PXT### {MM,PM,SM,CM}BT MMST MMDT MBT#### PMST PMP#### CMPT
      FMMT FCX### ZTX### ZXT[NPDC] ZDT### DSS#### DMMT MPS{A,H,W,#} KS[ABCDEHPT]## KT[ABCD]####
      {S,SS,M}{8050,8550,901#} {B772,D882,C945,C1815}$ A{733,1015}$ DT[ABCD]### DDT[ABCD] PDT[ABCD] PBSS PBHV PBRN PHPT
      {,M}MUN#### NSBC NSS##### NST#### {U,E,I,F}M[ABDGHTXZ]#{,#}{,N,A}$ PUM[BDHXTZ] PEM[BDH] PIM[NCD] RN[124]###
      FJ[PVNXL]#### FFB#### FMB#### ST{13,93}00# STN[0289]### STX### MMJT TT[AC]### 2SAR 2SCR 2P[ABCD]### 2D[ABD]####
      MAT0# SSM22## КТ### {,MJE,KSE,ST,PHE}1300[1-9] 3D[DGA]## FHT#### 2ST[RFNACDW]#### STD{1802,1805,2805,8##}
      A[CDF]1##$ AF2##$ BC[YZ]## BF[XY]## BS[YW]## NS[SV]{1C,#####} DXT[NP] HN[1-4][ABC]## {CPH,MCH}{3[12],6[125]}##
      QS[XZLT]# ZUMT### {L,S}MBT LMUN MMBTA MMS{8,9}### MMSS8 2S[ABCD]R## NHDT[AC] NHUM[BDH] BC[5-8]#PA 2PD###
      TPCP8[5-9] KRC### KRA### CMKT CMLT NTE{123,159} C[ZX]T####
    narrow:
      - {when: {rated_power: ">= 5 W"}, is: power_bipolar_transistor}
      - {when: {power_class: high}, is: power_bipolar_transistor}
      - {when: {power_class: low}, is: signal_bipolar_transistor}
      - {guess: signal_bipolar_transistor}
    examples:
      - {description: TRANS NPN 40V 0.2A 300MHz SOT23, kind: signal_bipolar_transistor, gives: {rated_voltage: 40, rated_current: 0.2}}

  signal_bipolar_transistor:
    title: small-signal bipolar transistor
    parent: bipolar_transistor
    qualifiers: small signal
    series: BC[1-58]## MMBT PMBT MMST 2N{2222,2907,3904,3906,4401,4403,5401,5551} DT[AC]### PDT[AC]
    examples:
      - {part_number: JANTXV2N2222A, gives: {screening: JANTXV}}

  power_bipolar_transistor:
    title: power bipolar transistor
    parent: bipolar_transistor
    series: TIP## MJ[DEFLWH]## MJ#### BD### BD[XWV]## BU[LTXVH]## D4[45][HC] 2N{3055,377#}
    examples:
      - {part_number: TIP31C}

  rf_bipolar_transistor:
    title: RF bipolar transistor
    parent: bipolar_transistor
    qualifiers: RF, wideband, microwave, SiGe
    series: BF[RPGQSTU]## 2SC{3356,3357,4226} NE{68,85}### AT-[34]####
    examples:
      - {part_number: BFR92A}

  fet:
    title: field-effect transistor
    parent: transistor
    words: >-
      FET, field effect transistor, feldeffekttransistor, полевой, 场效应, 電界効果, effet de champ, efecto de campo,
      effetto di campo, 場效應, enhancement mode, depletion mode
    hints: >-
      Vds, Vdss, Rds, Rdson, N channel, P channel, N CH, P CH, N Kanal, P Kanal, canal N, canal P, canale N, canale P,
      N沟道, P沟道, Nチャネル, Pチャネル
    narrow: [{guess: mosfet}]
    rivals: [jfet]

  gan_fet:
    title: GaN FET
    parent: fet
    words: GaN FET, GaNFET, eGaN, GaN HEMT, GaN transistor, GaN MOSFET, GaN power transistor
    qualifiers: >-
      GaN, gallium nitride, galliumnitrid, nitrure de gallium, nitruro de galio, nitruro di gallio, нитрид галлия, 氮化镓,
      氮化鎵, 窒化ガリウム
    series: >-
      EPC[278]### GS{61,66}### GS-065 TP{65,90}H TPH32## IG[OTLICB]{,D,R,T}## GAN### GAN{B,E,#R} INN### CGH{,V}####
      CG2H#### QPD#### TGF2#### TGF2023 T[12]G#### NPT[12]### SGT##{,#}R## GN[PE]#### CGD65 PGA26E GPI#### FBG##N
    set: {material: GaN}
    examples:
      - {part_number: EPC2045}
      - {part_number: SGT120R65AL}
      - {description: 氮化镓 场效应管}

  sic_fet:
    title: silicon carbide FET
    parent: fet
    words: SiC MOSFET, SiC FET, SiCFET, SiC JFET, silicon carbide MOSFET, CoolSiC
    qualifiers: >-
      SiC, silicon carbide, sil carbide, sil carb, siliziumkarbid, siliciumcarbid, carbure de silicium, carburo de silicio,
      carburo di silicio, карбид кремния, 碳化硅, 碳化矽, 炭化ケイ素
    series: >-
      C[23]M#### E3M#### SCT{#,H,W} SCT[234]###{,@}[AK] {,A}IM[WZBTDL]{,A,G,H,Q,T}## N[TV]{H4L,HL,BG,BL,MT}###N###{SC,M} U[FJ][34][CSN] MSC###SMA G[23]R##
      LSIC1MO [CE]4M#### CMF##120 TW###[JNZV]### NSF###120 DMWS### GA##JT## B[123]M###### IV[12]Q## IX[FS]@##N###SIC
    set: {material: SiC}
    examples:
      - {description: SiC MOSFET 1200V TO-247}
      - {description: Siliziumkarbid FET 1200V}
      - {part_number: IXFN50N120SIC}

  gaas_fet:
    title: GaAs FET
    parent: fet
    words: GaAs FET, pHEMT, MESFET, HJ FET
    series: ATF-##### NE3### CE35## SAV-5 TAV-5 FHX## MGF####
    set: {material: GaAs}
    examples:
      - {part_number: ATF-54143}

  rf_fet:
    title: silicon RF FET
    parent: fet
    words: LDMOS, RF MOSFET, RF FET, dual gate MOSFET
    series: BF{9##,1[012]##} BLF### MRF{,E,X}### AFT## PD5#### RD##[HM][UVH] 3SK##
    examples:
      - {part_number: BF998}

  jfet:
    title: JFET
    parent: fet
    words: JFET, junction FET, NJFET, PJFET
    series: >-
      2N{3819,382#,409#,411#,422#,433#,439#,4416,485#,486#,511#,545[789],546#,548[456]}
      J{10#,11#,17#,20#,21#,27#,30#,310}$ MMBF{J,4,5} PMBF{J,4} SST{J,}###
      BF{244,245,246,247,256,510,511,545,556,861,862} BSR5[678] MPF10# LSK### LSJ##
      2SK{30,117,170,208,209,880,932,2145,3557} JFE### PN4{117,39#} U{30#,31#,40#,44#}$ IF{1320,3601,3602,9030} IFN###
      BSV{78,79,80} 2SJ{74,103,109} CPH39## MCH39## TF###
    examples:
      - {part_number: 2N3819}

  mosfet:
    title: MOSFET
    parent: fet
    designators: FET MOSFET
    broad_series: "{@@,@@@}{230#,340#,8205} @@*#[NP]##"
    words: MOSFET, MOS FET, NMOS, PMOS, N MOS, P MOS, NFET, PFET, HEXFET, NexFET, OptiMOS, CoolMOS, TrenchFET, МОП, MOS管
    series: >-
      IR[FL]### IR[FL]{@,@@}## AUIR[FL] SI####{,@}{D,E}@ SI{1,2,3,4,5,7,8,9}### SI[ABS]### SQ{,@,@@}### AO####
      AO[SC]@#### DM[NPGCT]{#,H#} ZXM[NPCSH#] ZV[NP]#### FD[CGNSVYT]### FDM[ABCEQ] FDS#### ND[SCTP]### FQ[NST]#
      N[TV][RSAKEJLGZHU]{,@,@@}#{,#,##,###}[NPC] NTMS NTMD NTF#### MMBF{0,1,2} MGSF PM[VZNFXP]{,@}##{,#}@ PMDX PMGD
      PMC@ NX#### BSS## BSS### BSH### BSN## BSP### BSD### BSL### BSO### BSR### BS{107,108,170,250,270,870}
      2N{700#,666#,67##,68##,72##} 2S[KJ]### SSM#[JKNPL] TSM### TPC#### R[QUSTVWYZEK]{#@,@,1C}###@@ RQ#@# RUM# CJ####
      CJ[A-Z]{,@}## WPM#### WNM#### AP####G NCE#### FS8205 8205A VN#### VP#### T[NP]####{K,N} DN[23]5## LND150 MCH####
      CPH#### UPA### ST[SNRT]#{,#}{,D}[NP] CSD[1278]#### PJ[A-Z]#### YJ[A-Z]#### HY####@ BUK# QS[56]@
      N[TV][RSAJZ]{,@}#### R[STUZ][QRFLMU]### RV#C### QH8 SH8 US6[KJM] EM6[KM] UM6[KJ] DMHC ZXMHC NTH[DS]#### NDP###
      MTM#### FK#### FC[46]@## SSF#### WS[TDPF]#### CEM#### APM#### TP{0[16]##,2[1-6]##} VN{10,22,01,03}{K,L,##}
      VN[PBD]##N## T2N700 ECH8[3-6]## SFT1### ATP[1-6]## PH[TKM]#N ALD11#### {CPH,MCH}{3[34],6[346]}##
      AP{23,34,44,94,99}##G JM[TS]@{,@}## SVF#{,#}N CRS[STDM]### HYG### MD[DUVSP]1### FK[BDS]@#### AGM### OSG##
      NCE[PA]{,@}## WSD#### DMW#### PXN### PXP### XP[1-2]##A RV[1-8][CE] TPCC#### TPCA#### SSM[36][JKLNP]
      HS[BUM]{,A,B}#### VB[AEFLMQZ]{,@}#### QM[2-6]###
    details:
      # The series that come in SO-8, which bears about 2.5 W.
      - series: >-
          {,AU}IRF7[1-48]## IRF87## IRF89## IRF9[349]## IRF62## IRL63## SI[49]### SQ[49]### AO4### AOS[PD]# FDS#### NDS[89]### NTM[SD]#
          STS#{,#}{,D}[NP] BSO### DM[NPGCT]{,H}####{,@}S[SD] ZXM[NPC]#@##{,D}N8 TPC8[0-4]## SH8[JKM] RS[S3]@{,#}## UPA{17,27}## PHK#
        guess: {package: SOIC, pins: 8}
      - {series: "IR[FL]L### [FN]DT###", guess: {package: SOT-223, pins: 4}}
    narrow:
      - {when: {power_class: high}, is: power_mosfet}
      - {when: {power_class: low}, is: signal_mosfet}
      - {when: {rated_power: ">= 2 W"}, is: power_mosfet}
      - {when: {rated_power: "< 2 W"}, is: signal_mosfet}
      - {when: {rated_current: ">= 10 A"}, is: power_mosfet}
      - {when: {outline: no_lead, pins: ">= 8"}, guess: power_mosfet}
      - {when: {package: SOIC}, guess: power_mosfet}
      - {when: {rated_voltage: ">= 400 V"}, guess: power_mosfet}
      - {guess: signal_mosfet}
    examples:
      - {description: MOSFET N-CH 100V 63A 8TDSON, kind: power_mosfet, gives: {rated_voltage: 100, rated_current: 63, pins: 8}}
      - {description: MOSFET, footprint: Power SO8, kind: power_mosfet, gives: {package: PowerSON}}
      - {description: MOSFET N-CH 60V 115MA SOT23-3, kind: signal_mosfet}

  signal_mosfet:
    title: small-signal MOSFET
    parent: mosfet
    qualifiers: small signal
    series: >-
      2N700# BSS{84,123,138} BS{170,250} IRLML SI[12]### AO34## FD[NV]### CSD{13,15,23,25}[23]8# CSD17[34]8#F
      2SK{982,1062,158#,182[6-9],1830,2009,203[3-7],2158,2731,301[89],3541} 2SJ{148,168,20[2-4],305,34[3-7]}{,@,@@}$
    examples:
      - {part_number: 2SK3018}
      - {part_number: BSS138}

  power_mosfet:
    title: power MOSFET
    parent: mosfet
    hints: power MOSFET
    series: >-
      IR[FL][PBZRUSIH]{,@}## IR[FL]{5,6,8}##{,N,A,S,NS}{,PBF}$ IRF{1,2,3,4,5,6}### IRF{##,###}[A-Z]{,@}### IRF9[56Z]##
      IRF7[1-4]0{,A}{,PBF}$ IRL[1-3]### BS[CZB]### I[SQ][CZE]### IP[ABDIPTWLNUZ]{,@}## IAU[CTZ] SP[ABDPW]##[NP] BUZ##
      BUK[1-9][0-9YMK] PSMN PH[BDP]## CSD1[6-9][3-5]##{Q,K,N} CSD8[678]### ST[PBDFWLHUIY]#{,#,##}{N,P,DN}
      FD[PBDAHUL]{,F,L}## FDM[STCD]## FQ[PBDAUI]{,F}# FC[PHBDA]{,F}## RF[PDG]## HUF7 MT[PDBW]##
      N[TV]{MFS,MFD,TFS,MYS,MTS} N[TV][DBP]## SI[RHJDZ]{,@,@@}## SIS{,@}## SI7### SU[DMP]## SQ[JDMS]{,@}##
      AO[NDTBIKL]{,@}### TP[HNW]{#,##}{R,#} TK{#,##,###}[AEPSVN]## TJ##S IX[FT]@## DM[TNP]{,H}####{,#}{L,S}{PS,K3,FG}
      R[SD][13]@### R6###@N APT## NP##N RJK#### VS-FC {#,##}N{06,10,20,50,60,65,80}{,L}$ BS[FB]### VMO### RS#[NP]##
      IXT[AHPQY]# IXF[AHKNPXB]# STL#{,#,##}[NP] FCD### NTP#### IPF### SIHF AOT[FL]# TSM###N
      R[SDJXQ][13679][A-Z]###[A-Z][A-Z] AUIR[FL]{,@,@@}### DM[TNP]{,H}##H###{,#}{L,S}{PS,K3,FG,CT} NCEP## NCE####{K,A}
      HY[1-5]###[PBWD] HYG### CRS[STDM]### MD[DUP]1### JMS[HL]## AP####G[HJPSI] WSD#### ND[PB]### 2N6{76,79,80}#
      N[TV]{BLS,BGS,MJS,MTS}# XP[HNQW]{#,##}R## PX[NP]### RU####{,#}[RSLQ] MC[UP]##[NP]## SVF#{,#}N OSG## TSM#{,#}N[5-9]0
      IRF7[2-48]## IRF87## IRF89## IRF9[349]## IRL63## SI[49]### SQ[49]### AO4### AOS[PD]#### FDS#### NDS[89]### NTM[SD]# BSO###
      DM[NPGCT]{,H}####{,@}S[SD] ZXM[NPC]#@##{,D}N8 TPC8[0-4]## TPC[AC]#### SH8[JKM] PHK# IR[FL]L### [FN]DT###
      2SK{13[345],17[56],105[678],1317,1529,1530,2221,2313,2545,2611,2698,2837,2843,3562,3565,3569,3878,4107,4115}{,@,@@}$
      2SJ{4[89],50,5[56],16[012],20[01],35[12]}{,@,@@}$
    # These numbers were given out in order of registration. Most of the later ones went to power parts.
    broad_series: 2SK[1-4]### 2SJ[2-6]##
    examples:
      - {part_number: IRF7416TRPBF}
      - {part_number: Si4435DDY-T1-GE3}
      - {part_number: AO4407A}
      - {part_number: FDS6680A}
      - {part_number: 2SK1058}
      - {part_number: IRLL014N}
      - {part_number: IRFP250N}
      - {part_number: CSD18540Q5B}
      - {part_number: AUIRF1404}
      - {part_number: NCEP85T14}

  thyristor:
    title: thyristor
    other_designators: Q D T V VS U CR TH
    designators: SCR TRIAC
    words: thyristor, tiristor, tiristore, тиристор, 可控硅, 晶闸管, サイリスタ
    reads: [rated_voltage, rated_current, t_rated]
    guess: {pins: 3}
    details:
      - series: <jan>~2N

  protection_thyristor:
    title: protection thyristor
    parent: thyristor
    words: SIDACtor, sidac, trisil, thyristor surge, TSPD, TVS thyristor, 半导体放电管
    series: TISP# P####{S,E,Q}[A-D0-9] SEP####Q SMP{30,50,80,100} NP####S
    guess: {pins: 2}
    examples:
      - {description: SIDACTOR for Ethernet 64V}

  triac:
    title: triac
    parent: thyristor
    words: triac, alternistor, симистор, 双向可控硅, トライアック
    series: >-
      BT13[1-9] BT[AB]## MAC## Z0[014]## T{4,8,12,16,25}{05,10,35,50}{,H,T}- ACS{T#,1##} [QL][2468]0##[LRNDV] TIC2##
      2N{607#,634#} BCR#{,#}[ACFLP][MS]
    examples:
      - {part_number: BTA16-600B}

  diac:
    title: diac
    parent: thyristor
    words: diac, динистор
    series: DB[34]$ DB3TG LLDB3 SMDB3 BR100
    guess: {pins: 2}
    examples:
      - {part_number: DB3}

  scr:
    title: silicon controlled rectifier
    parent: thyristor
    words: SCR, silicon controlled rectifier
    series: >-
      BT1{45,48,49,5#,68,69} MCR## TYN### TN{8,12,16,20,25}##{,H}- TS{4,8,12}20 X0[024]0# P01[01]# C106 TIC1##
      2N{506#,639#,640#,650#,232#} S[468]0##[LRDNV] EC103 2P4M
    examples:
      - {part_number: BT151-500R}
