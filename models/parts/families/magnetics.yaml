# Inductors, ferrite beads and transformers.
format: 1

kinds:
  inductor:
    title: inductor
    designators: L
    other_designators: E FL T TR
    values: [inductance, small_number]
    words: >-
      inductor, choke, fixed ind, ^ind, ^coil, ^inductance, induktivität, *drossel, bobine, bobina, inductancia,
      induttore, induttanza, дроссель, катушка, индуктивность, 电感, 電感, インダクタ, コイル, *spule, spulen, ^self de choc, 扼流圈,
      线圈电感, チョーク, self de filtrage, self de lissage
    footprints: L-<size> L<size> IND[CMP]# L-AXIAL L-RADIAL L-TOROID
    hints: self
    reads: [inductance, rated_current, t_rated]
    guess: {pins: 2}
    narrow:
      - {when: {rated_current: ">= 1 A"}, guess: power_inductor}
      - {when: {outline: chip}, guess: multilayer_inductor}
      - {when: {inductance: "< 0.3 uH"}, guess: wirewound_inductor}
      - {guess: power_inductor}
    examples:
      - {description: FIXED IND 4.7UH 3A 40 MOHM SMD, kind: power_inductor, guessed: true, gives: {inductance: 4.7 uH, rated_current: 3}}

  ferrite_bead:
    title: ferrite bead
    parent: inductor
    designators: FB FER BEAD
    values: [number]
    words: >-
      ferrite bead, ferrite chip, chip ferrite, bead, ^ferrite, ferrit, ferritperle, perle de ferrite, ferrita, феррит,
      磁珠, フェライトビーズ, ferritkern, perla di ferrite, ферритовый, ビーズ
    series: >-
      BL[MAE]## BK{,P,H}####@@ FB<size> FBM[HJ]#### M[MP]Z#### HF##ACB {MI,HI,HZ,LI}<size>@ 7427[39]# {GZ,PZ,UPZ}####
      CB[GWM]###### MH####- M[GUZ]####- ILHB ILBB CI[MSBC]##@ HCB#### FCM#### 25[01]#######Y
    examples:
      - {part_number: BLM18PG221SN1D}
      - {designator: FB1, value: 600R}

  common_mode_choke:
    title: common-mode choke
    parent: inductor
    words: >-
      common mode choke, common mode filter, common mode inductor, CMC, gleichtaktdrossel, 共模, コモンモード,
      stromkompensierte drossel, self de mode commun, синфазный дроссель
    series: >-
      DL[WPM]## DLW5 ACM#### ACT{1210,45} ACP3225 MCZ#### TCM#### SRF#### B827## 7442[0-7]# 7448## PLY## PLT## SDCW####
      CM####@
    guess: {pins: 4}
    examples:
      - {part_number: DLW21SN900SQ2L}

  variable_inductor:
    title: variable inductor
    parent: inductor
    qualifiers: variable, adjustable, tunable
    examples:
      - {description: Inductor adjustable 100nH}

  multilayer_inductor:
    title: multilayer chip inductor
    parent: inductor
    qualifiers: multilayer, multi layer, 叠层, 積層
    series: >-
      LQ[GMP]## ML[GFZKP]#### MHQ#### HK{0603,1005,1608} {LK,CKP}#### {SDCL,SDFL,MPH}#### CMI###### VHF###### CI[GH]##
      AIML- AIMC- 7447[89]6 CV{160808,201210,321611} CM{1608,2012,3225,4532}## MLZ#### LSCN@
    examples:
      - {part_number: LQG15HS10NJ02D}

  power_inductor:
    title: power inductor
    parent: inductor
    words: power inductor, speicherdrossel, 功率电感
    series: >-
      SR[RNPU]#### SDR#### RLB#### IHLP IHSM IFSC X[AEFG]L#### MSS#### LPS#### DO[135]###[A-Z] SER#### MSD####
      VL[SCF]#### VLCF SPM#### SLF#### CLF#### TFM#### NR{,S,H,V}#### CDRH CDEP CDR# DFE### LQH## FDSD ELL~ ETQ~P
      SWPA#### MWSA FNR#### ASPI- DR{73,74,125,127}- HCM#### B824## PA4### 744[0357]## 7447## 74404 74438 AMPLA TYS####
      BR[LC]#### M[AEDC][MKP]K#### 12##AS- CIGT PISM PCMB PCMC CMLO SPH#### WPN#### HCMA MPL[AC]#### MPX1D FP####R
      FXL#### {SM,YH,A,F}NR#### CKC[SO]#### MPL-[AS]@#### FTC###### PSPM@@ SLO#### HPC#### AIAP- AIUR- MHCI MCW-####
      APS####M CYA#### CD{32,43,54,75}- WE-{PD,LQ,HCI,MAPI,TPC} SRP#### VCHA### XGL#### LSXN@ LPD#### ADL{2012,3225}
    examples:
      - {part_number: SRN6045-100M}

  wirewound_inductor:
    title: small wirewound inductor
    parent: inductor
    qualifiers: wirewound, wire wound, air core
    series: >-
      LQW## <size>{CS,HP,HQ,DC,LS,AF}- 1008{CS,HQ,LS} NL{V,CV,FV}## LB{,C,R}#### CB{C,L}#### AISC- SDWL#### 74476
      CW######-
    examples:
      - {part_number: LQW18AN10NG00D}

  transformer:
    title: transformer
    other_designators: T TR TF TX TV XFMR B L U
    designators: TR XFMR
    words: >-
      transformer, xfmr, xfrmr, xformer, *transformator, *übertrager, transformateur, transformador, trasformatore,
      трансформатор, 变压器, 互感器, トランス, 変圧器, *trafo, transfo, 變壓器
    reads: [rated_power, t_rated]
    narrow: [{guess: power_transformer}]
    rivals: [pulse_transformer, flyback_transformer]

  rf_transformer:
    title: RF transformer or balun
    parent: transformer
    words: balun, RF transformer, 巴伦
    qualifiers: RF, wideband
    series: >-
      ADT{,T,L}{#,##,#.#}- TC{,M,N,L}{#,##,#.#}- TC1-1 T{1,2,4}-{1,6}T NCS#- MABA ETC#- WBC#- PWB#### BAL{,F}- ####BL##
      ####BM## LDB## HHM#### BD####[JNL] CX2### B0###[JN]50
    examples:
      - {part_number: TC1-1-13MA+}

  pulse_transformer:
    title: pulse or signal transformer
    parent: transformer
    words: LAN magnetics, ethernet magnetics, 网络变压器
    broad_series: P{,A,H}####NL
    qualifiers: pulse, LAN, ethernet, gate, signal, "#base", PoE, isolation
    series: >-
      H{,X}[1256]###{,F}NL H{,X}1### TG1[0-9G]# 749[0-2]##### PE-6#### S558- 7825# 7860# 760390 DA10# HR6[0-8]####
      ALT#### PT61### SM{13,41,51,91}### {13F,30F,23F,11F}{,B}-##{,@}{,@}NL LF1S### G{24,48}##S HN{16,24,36}##
      TS{61,81}##C TLA-6T 7490##### 74941 ETH1- P0[45]##NL PA0[12]##NL PA200#NL GT0[2-6]- SD250-
    examples:
      - {part_number: H1102NL}

  current_transformer:
    title: current transformer
    parent: transformer
    words: current transformer, current sense transformer, stromwandler
    series: CST{#,-} PA100# P820# ZMCT ZMPT AC10## 53###C
    examples:
      - {description: Current sense transformer 1:100}

  audio_transformer:
    title: audio transformer
    parent: transformer
    qualifiers: audio
    series: LM-NP- SM-LP- 42T[LMU]### TY-###P LL1###
    examples:
      - {description: TRANSFORMER AUDIO 600:600}

  flyback_transformer:
    title: flyback transformer
    parent: transformer
    qualifiers: flyback
    series: DA20[3-9]# POE{13,30,60,70,300}[FP]- FA2###- PA{11,12,13}##NL
    examples:
      - {description: Flyback transformer for the controller}

  power_transformer:
    title: power transformer
    parent: transformer
    words: netztrafo, printtrafo, netztransformator
    qualifiers: power, pwr, mains, "#VA", laminated, toroidal
    series: >-
      TEZ# BV~{EI,UI,20} VB~#.# AVB~# VP[PST]##- FL~#/# VTX-1[0-4]# 44[0-4]##$ F[SPD]##-###{,#} 3FS-### DST-#- 14A-#
      ST-#-## EI~{30,38,42,48}
    broad_series: 7503##### 7508#####
    examples:
      - {description: XFRMR LAMINATED 6VA THRU HOLE}
