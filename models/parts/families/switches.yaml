# Switches and relays.
format: 1

kinds:
  switch:
    title: switch
    designators: SW S BTN BUT PB KEY SA SB
    other_designators: K B
    words: >-
      switch, ^SW, *schalter, interrupteur, commutateur, interruptor, conmutador, interruttore, переключатель,
      выключатель, 开关, スイッチ, deviatore, commutatore, *переключатель, 開關, joystick
    reads: [rated_voltage, rated_current, t_rated]
    guess: {pins: 2}
    details: &contact_forms
      - {words: "SPST, 1P1T, 1 form A, 1 form B", set: {contact_form: SPST}}
      - {words: "SPDT, 1P2T, 1 form C", set: {contact_form: SPDT}}
      - {words: "DPST, 2P1T, 2 form A", set: {contact_form: DPST}}
      - {words: "DPDT, 2P2T, 2 form C", set: {contact_form: DPDT}}
      - {words: 3PST, set: {contact_form: 3PST}}
      - {words: 3PDT, set: {contact_form: 3PDT}}
      - {words: 4PST, set: {contact_form: 4PST}}
      - {words: 4PDT, set: {contact_form: 4PDT}}
    narrow: [{guess: pushbutton}]
    rivals: [toggle_switch]

  dip_switch:
    title: DIP switch
    parent: switch
    words: DIP switch, dipswitch, 拨码开关
    qualifiers: DIP, DIL
    series: A6[SHTE]{,N}-# 2{06,08,18,19}-#{,#}{LP,MS,S} CHS-## DS0[14]-254 SDA## TDA##H 4[1-5]81######## DSHP##
    examples:
      - {designator: SW3, value: SW_DIP_x04, footprint: SW_DIP_SPSTx04}

  pushbutton:
    title: pushbutton
    parent: switch
    words: >-
      pushbutton, push button, button, tactile, tact, keyswitch, cherry MX, MX only, *taster, bouton, poussoir,
      pulsador, pulsante, кнопка, 按键, 轻触开关, 按钮, タクトスイッチ, 按鍵, 押しボタン
    qualifiers: push, momentary
    series: >-
      PTS### TL[1-6]###@ EVQ~[0-9A-Z] EVP~@ B3[FSUW]{,S,N}-# SK[QRHSP]@@@ KM[RTS]# KS[CRA]# FSM{#,S} TS-1### TS[01]#-##
      43[04]#########$ D6[CR]## RS-### MX1A
    examples:
      - {designator: B1, part_number: PTS645SL50SMTR92}

  toggle_switch:
    title: toggle switch
    parent: switch
    words: kippschalter, тумблер
    qualifiers: toggle
    series: 100[SD]P# MTS-### M20##S 7[12]0#[SM][DY]
    examples:
      - {description: Toggle Switches SPDT ON-ON, gives: {contact_form: SPDT}}

  slide_switch:
    title: slide switch
    parent: switch
    words: schiebeschalter, 拨动开关
    qualifiers: slide
    series: JS[12]0#### OS[12]0#### EG[12]### PCM[12]#S SS~[12]2[DF] MSK~12 SSSS# CAS-[12D]
    examples:
      - {description: SWITCH SLIDE SPDT 200MA 30V, gives: {rated_current: 0.2, rated_voltage: 30}}

  rocker_switch:
    title: rocker switch
    parent: switch
    words: wippschalter
    qualifiers: rocker
    series: KCD#
    examples:
      - {description: SWITCH ROCKER DPST 10A 250V}

  rotary_switch:
    title: rotary switch or encoder
    parent: switch
    words: rotary encoder, drehschalter, drehgeber, 旋转编码器
    qualifiers: rotary
    series: PEC1[126] EC1[12][A-Z] EN11-
    hints: encoder
    examples:
      - {part_number: PEC11R-4215F-S0024}

  thumbwheel_switch:
    title: thumbwheel switch
    parent: switch
    qualifiers: thumbwheel
    examples:
      - {description: SWITCH THUMBWHEEL BCD}

  reed_switch:
    title: reed switch
    parent: switch
    words: reedkontakt, геркон, 干簧管
    qualifiers: reed
    series: MDSR- MDSM- ORD### KSK-
    examples:
      - {description: SWITCH REED SPST-NO 500MA}

  snap_action_switch:
    title: snap-action or limit switch
    parent: switch
    words: microswitch, micro switch, mikroschalter, 微动开关
    qualifiers: snap action, limit
    series: D2[FHS]{,C,W}- SS-5G
    examples:
      - {part_number: D2F-01L}

  thermal_switch:
    title: thermal switch
    parent: switch
    words: thermal switch, bimetal thermostat, thermoschalter
    series: KSD{301,9700} 67[LF]###
    examples:
      - {part_number: KSD301}

  relay:
    title: relay
    designators: K RLY RL RY REL
    other_designators: U LS
    words: relay, relé, relè, реле, 继电器, リレー, *relais, relevador, 繼電器
    reads: [rated_current, t_rated]
    details: *contact_forms
    narrow: [{guess: electromechanical_relay}]
    examples:
      - {description: RELAY GEN PURPOSE DPDT 2A 5V, kind: electromechanical_relay, gives: {contact_form: DPDT}}

  solid_state_relay:
    title: solid-state relay
    parent: relay
    designators: SSR
    words: >-
      solid state relay, SSR, photoMOS, photo MOS, photo MOSFET, optoMOS, photorelay, MOSFET relay, halbleiterrelais,
      固态继电器, relais statique, relé de estado sólido, relè a stato solido, твердотельное реле, ソリッドステートリレー
    series: >-
      AQ[YVWHZG]### CPC[12]### G3{VM,MB,MC,NA}- VO14## VOR#### LH15## ASSR- L[CBA][ABC]1## PL[AB]1## PAA1##
      PV[TGAND]### TLP{17#,22#,24#,3[1-5]##,4###}{A,G} S[12]0[28]S0# S[12]16S0# PR[23]#MF KAQ@### GAQ@### HHG1
      G3[A-Z]{,@}- AQ[AGJ]###### {XAA,XBB,OAA,OMA,LCC,LBB,PAA,PBB}1## KS[DQ]{,#}### CX{,E}{240,380,480}[DA]
      D{12,24,48}{10,25,50}$ PS7[1-8]## TLP3[14]## 34.81
    examples:
      - {designator: U5, value: RELAY_VO14642AT}

  electromechanical_relay:
    title: electromechanical relay
    parent: relay
    qualifiers: gen purpose, general purpose, telecom, signal, power, automotive, coil, SPDT, DPDT, side stable
    series: >-
      G[2-8]{@,@@,@@@}$ SR[DAU]-## HF{#,##,###}F HF[DE]# HK{19F,4100} J[QZ][CX]-# T[QXN]2{,SA,SS}- DS[12][EY] AG[NQ]2##
      A[DLH][WQZE]1### J[SW][12]{,@@}- IM{0,2,4}#{,@@}$ IM[BC]0# V23### RT[1-4BDES]#### RT[1-4]1#@ PE0#### T9[0A]@
      OJ{,E,T}-S E[ABCE]2-# U[ABCD]2-# FTR-[BFHKL] RY-#{,#}W AZ[5-9]##{,#}{,P,P1,P2}$ FINDER
      {30,32,34,36,40,41,44}.[1-6][12] RM{84,85,87} RSM### M39016 M{83536,6106} ALQ### OM[IR]{,H}-S PC[FHJN]-1 OZ-S
      JS-#{,#} NY~#{,#}W LZ-# SY-#{,#} RZ0#- SR[46][A-Z]# PT[2-5]7 MY[24]{,N}$ LY[24]{,N}$ J1{04,07,15}[A-Z] Y14 HRS#
      ALDP ALD1##{,W}$
    examples:
      - {designator: U3, value: SRD-05VDC-SL-C}

  reed_relay:
    title: reed relay
    parent: electromechanical_relay
    words: reed relay, relay reed, reedrelais
    series: "{SIL,DIP}{05,12,24}-[12][ABC] HE{36,7}## 900[17]-## EDR###"
    examples:
      - {part_number: SIL05-1A72-71D}

  latching_relay:
    title: latching relay
    parent: electromechanical_relay
    words: latching relay, bistable relay
    qualifiers: latching, bistable
    examples:
      - {description: Latching relay DPDT}

  contactor:
    title: contactor
    parent: electromechanical_relay
    words: contactor, schütz, contacteur, контактор, 接触器
    examples:
      - {description: Contactor 3PST 25A}
