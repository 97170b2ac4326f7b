# Bought-in assemblies, and parts that turn electricity into something else.
format: 1

kinds:
  module:
    title: assembly of several parts
    other_designators: U U$ A M IC
    designators: MOD
    words: >-
      module, PCBA, CCA, PCB assembly, board assembly, circuit card assembly, breakout, devkit, dev board,
      development board, evaluation board, driver carrier, daughter board, system on module, memory module, mSATA, SSD,
      arduino, raspberry pi, RPi pico, teensy, nucleo, ^feather, pro micro, wemos, nodemcu, XIAO, beaglebone,
      baugruppe, modul, módulo, модуль, 模块, モジュール, panel meter, control panel, touch panel, solar panel, control box,
      fan tray, box PC, single board computer, label printer, hard disk
    series: DHT~[12]# AM23## MQ~#{,##}$ HC-SR# SSD1306$ GY-### CM4### NUCLEO- DEVKIT
    no_package: true
    examples:
      - {description: LED PCBA}
      - {description: Fan tray assembly}
      - {designator: U18, value: Arduino_Nano_v3.x, footprint: "Module:Arduino_Nano"}

  power_module:
    title: power supply or converter module
    parent: module
    designators: PS PSU
    words: >-
      ^DC DC converter, ^AC DC converter, isolated DC DC converter, isolated DC DC, regulated DC DC converter,
      DC DC converter module, DC DC module, AC DC module, power module, ^power supply, AC DC power supply,
      power supply module, converter DCDC, converter ACDC, netzteil, ^alimentation, fuente de alimentación,
      alimentatore, блок питания, источник питания, 电源模块, isolated converter module
    series: >-
      HLK- IRM-##- {RS,LRS,RSP,EPS,MPM}-{##,###}- R-78 R[12]{S,D,SE,SX}-## R{O,B,E,K,S,P,W,Y,M,FM,KZ,SO}{,E}-####[SD]
      R##P### REC#{,#}- RAC## RPM#.# P[DQE][MSEP]{,@}#{,#}-[SDQ] V78##- VX78 VXO78 K78##
      [ABEFGH]####{,X,L}[STDM]{,@}-#W {UR,VR,WR}[ABEF]####
      T{EN,EL,MR,SR,HN,HM,HD,ES,EC,DN,DR,RN,SM,BA,EA,MV,RS,PP}~{#,##,#.#}{,@@,@@@}-### TM[AEHR]-#### TM[AEH]####[SD]
      TML{,M}~## ME[EVRJU]#[SD]## NM[AEHKRVLJ]#### NX[EJF]#S CR[EVL]#S NCS#S MGJ# OK[IRLY]- UWE- LXDC## MYM@@
      PT[HNV]##### I[AEHLPQSTUVWZ]{,@}####[SD]{,##,A,H}$ J[CT][A-Z]####[SD] {ECE,ECL,VCE}##US VTX-21# LD##-2#B LS0#-1#B
      PBO-# PSK- S[PC][UWB]##[A-N]- DCP0## DC[HRV]0## MG[SW]#{,#}#### CC#{,#}-#### JC[A-Z]#### RP[AHP]## UE[IE]##
      AM{#,##}{S,D,G,L,SS,DS}-#### T{RA,RV,MV,MU,SN}~{#,}-#### T{MV,ME,MA}####[SD] I[ABF]####{LS,S,XT} PK[UBM]#### QBVW
      BMR### DCM#### V{24,48,300,375}[ABC]# T{HN,EN,EL,HM,HL,EP}~## ATA##[A-H] RPM[HBL]#.# RPX-#.# RBB## RPMGS MYR[GL]P
      NSD##- NID##{,#} {MFM,IRM,NFM,PM,RPS,HDR,MDR,NDR,RSD,DDR,APV,LPV,HLG,UHP}-##{,#}{,@}- R-78[A-Z0-9] K78[LU]##
      N78##- TSRN~# RAC##- AM[ES]L# LS##-##B PQ[PM][CS]## CHB### V7805 PDQE## TMPW~# TMG~## 173[09]##### MYSG@
      {SKM,SKA,DKM,DKA,SCW,DCW,SLW}##[A-C]-
    reads: [rated_power, t_rated]
    examples:
      - {designator: U2, part_number: MEE1S0505SC, description: 1 W isolated DC/DC converter SIP}

  radio_module:
    title: radio module
    parent: module
    words: >-
      RF module, RF GPS, RF GSM, radio module, wifi module, bluetooth module, BLE module, LoRa module, GPS module,
      GNSS module, GSM module, LTE module, RF txrx mod, funkmodul
    series: >-
      ESP32*{WROOM,WROVER,MINI,SOLO} ESP~{WROOM,0[1-7],1[2-4]} RAK#### RA-0[12] RFM## MDBT## HC-{0[56],12} HM-1#
      {NEO,MAX,SAM,ZED,LEA,ZOE,CAM}-[MF][0-9] {NEO,MAX,LEA}-[678][A-Z]$ SIM[5789]## {SARA,NINA,LARA,ANNA}-@# BG9#
      E[CG]2#@ RN{2483,2903,487#,4020,42} XB{EE,24,3} BGM### MGM### ATWIN[CL] CMWX1 DWM#### E{22,32,73}-#
    examples:
      - {designator: U9, value: ESP32-S3-WROOM-1}

  display_module:
    title: LCD, OLED or other display
    designators: LCD DISP OLED
    other_designators: DS U U$ A HG
    words: >-
      LCD, OLED, TFT, e paper, epaper, e ink, VFD, liquid crystal, LCD module, OLED module, display module, ^display,
      anzeige, afficheur, pantalla, дисплей, 显示屏, 液晶
    series: NHD- EA-DOG WC1602 LCD1602 ER-{TFT,OLED} LS0##B
    no_package: true
    examples:
      - {designator: U29, value: OLED-128x64}

  cable:
    title: cable assembly
    other_designators: W CBL
    words: >-
      ^cable, flexible cable, coaxial cable, cable assembly, cable assy, harness, ribbon cable, patch cord, power cord,
      *kabel, ^câble, ^cavo, кабель, жгут, 线束, 电缆, ケーブル
    no_package: true
    examples:
      - {description: LED cable assembly}

  battery:
    title: battery
    designators: BT BAT BATT GB
    other_designators: B G
    words: >-
      battery, ^batt, battery pack, coin cell, lithium battery, akku, ^pile, batería, batteria, батарея, аккумулятор,
      电池, 電池, *batterie, knopfzelle, ^pila, элемент питания, バッテリ
    broad_series: "{CR,BR,LIR,ML}{12,16,20,24}## MS{621,412,920} 18650$"
    no_package: true
    examples:
      - {designator: BT2, value: CR2032, description: "Battery, lithium"}

  transducer:
    title: buzzer, speaker, microphone or other transducer
    designators: BZ LS SPK MIC BUZ BUZZER MK
    other_designators: SP B U HA S M
    words: >-
      buzzer, speaker, loudspeaker, microphone, sounder, transducer, strain gauge, strain gauge sensor, load cell,
      solenoid, summer, lautsprecher, mikrofon, haut parleur, zumbador, altavoz, cicalino, зуммер, динамик, микрофон,
      蜂鸣器, 扬声器, 麦克风, ブザー, スピーカ, heating element, peltier, solenoid valve, 蜂鳴器
    series: >-
      PK[LM]{C,##} CM[TIA]-#### CPT-#### SMT-#### MLT-#### PS12##P SP[HUMK]####@@ ICS-4#### INMP### MP[23]#D[TB] IM69D
    no_package: true
    examples:
      - {description: BUZZER MAGNETIC 5V 12MM}

  motor:
    title: motor
    other_designators: M MOT B
    words: >-
      ^motor, DC motor, AC motor, stepper motor, servo motor, vibration motor, gearmotor, moteur, motore, двигатель,
      электродвигатель, 电机, モータ
    no_package: true
    examples:
      - {description: Stepper motor 12V}

  fan:
    title: fan
    parent: motor
    designators: FAN
    words: >-
      ^fan, DC fan, AC fan, axial fan, cooling fan, blower, *lüfter, ventilateur, ventilador, ventola, вентилятор, 风扇,
      ファン, fan
    examples:
      - {designator: FAN1, part_number: MC30060V2-000U-A99, description: FAN AXIAL 30MM 5VDC}

  lamp:
    title: incandescent lamp
    other_designators: LA LP DS HL EL
    words: ^lamp, ^bulb, incandescent, glühlampe, ampoule, lámpara, lampada, лампа, 灯泡, ランプ
    reads: [rated_voltage]
    guess: {pins: 2}
    examples:
      - {description: LAMP INCANDESCENT 28V, gives: {rated_voltage: 28}}

  neon_lamp:
    title: neon lamp
    parent: lamp
    words: neon lamp, glimmlampe
    qualifiers: neon
    examples:
      - {description: LAMP NEON 6MM}
