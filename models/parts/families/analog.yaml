# Analog, mixed-signal and power microcircuits.
format: 1

kinds:
  analog_ic:
    title: analog microcircuit
    parent: microcircuit
    words: >-
      analog IC, linear IC, microcircuit linear, analog multiplier, analog front end, AFE, RMS to DC, sample and hold,
      voltage to frequency, energy metering
    hints: analog, analogue, linear
    series: >-
      LM### LM[CPVHFTX]## LT#### LTC#### TL### TL[VCE]### TPS#### TPS#@## UC#### UCC#### AD### ADP### ADM1###
      NC[PVS]### NJ[MUW]#### MC{33,34}### MC1[34]## MIC#### ISL#### TDA#### TEA#### TBA### CA3### LF### UA### NE5##
      SA5## SE5## ICL[78]### SGM#### RT[5-9]### MP#### MP[QM]#### AP#### AP[XWL]### AZ### XC[69]###@ SY[6-8]###
      ME[2-6]### BD####@ BD#@### BA#### KA#### FAN#### IR#### TS### TS[VXZHCU]### AS1### ZX[CLRG]@ AOZ[12]### XL####
      LP####{@,$} MAX[1-246-9]### MAX### MCP1### TC#### XTR### AFE### SSM#### THAT#### CS5### ADE#### VCA### LOG1##
      MPY### К1## LA#### LB1### AN[5-8]### TA[78]### PT2### R[135]###@ RP[1-6]## AAT#### APW#### EUP#### OB2### CR68##
      PAM2### DA9[0-2]## ADAS# MAX{20,25,77}### MAQ#### SSI2### {CEM,AS}33## LTM#### EN[56]3## SP6### TEA1### UBA2###
      UTC#### SI9### ZSC3#### XRP#### ALD[124]### HA17### XR{2206,2211,4151} MN3[0-2]## V2164 STK### STR~[A-Z0-9]###
      DIO### APE#### KTD20## SC33### TS3[0-9]### LX#### SD[46]8## MT[37]### ETA#### SCT[12]### JW5### TMI#### FP6###
      LN[1-4]### BL[189]### HX[34]### TPP#### SPV1### UCD#### ZL[2689]### NJG1### MAX16### EL[4-7]###
    broad_series: SC### MAX##### MCP#### L###$ L####
    examples:
      - {designator: U1, part_number: LTC6993, guessed: false}

  amplifier:
    title: amplifier
    parent: analog_ic
    words: >-
      amplifier, amp, instrumentation amplifier, current sense amplifier, current shunt monitor, current monitor,
      power monitor, amplificateur, amplificador, amplificatore, усилитель, 放大器, アンプ, *verstärker, preamplifier,
      shunt monitor
    series: >-
      INA### PGA### THS[34679]### AMC1### AD6[2-3]# AD8[24][0-2]# LT199# LT610# MAX{408,437,993,992}# ZXCT#### TSC###
      BUF6## ISO12# ACPL-[C7][78] {HCPL,ACPL}-{78,75,79}## PAC1[79]## COS### GS8[3-7]##{,@}- RS8### TP{15,19,55}#[1-4]
    examples:
      - {part_number: INA180A1IDBVR}

  op_amp:
    title: operational amplifier
    parent: amplifier
    words: >-
      op amp, operational amplifier, operationsverstärker, OPV, amplificateur opérationnel, AOP,
      amplificador operacional, amplificatore operazionale, операционный усилитель, 运算放大器, 运放, オペアンプ
    series: >-
      OPA### OP## LM{158,258,358,124,224,324,321,741,833,2902,2904,4562,6172,7171} LMV{321,324,358} LMC6### LME49
      TL0[678]# TLC{27,22}# TLV{9[0-3],2[2-47]}## MCP6[0-4LVNH]## MCP60# AD8[056]## ADA4### LF{35,41,44}# NE553#
      {RC,NJM,MC}45[568]# TSV### TS9[12]# UA741 CA3{130,140} SGM8[0-6]##
    examples:
      - {description: IC OPAMP GP 2 CIRCUIT 8SOIC, gives: {pins: 8, package: SOIC}}

  audio_amplifier:
    title: audio amplifier
    parent: amplifier
    words: audio amplifier, audio power amplifier, class D, headphone amplifier, speaker amplifier, 功放
    series: TPA#### TAS5### PAM8### LM{380,386,1875,3886} LM48## TDA{20,72,73}## MAX9{7##,8###} NS4### IRS209#
    examples:
      - {part_number: PAM8403}

  comparator:
    title: comparator
    parent: analog_ic
    words: comparator, komparator, comparateur, comparador, comparatore, компаратор, 比较器, コンパレータ
    series: >-
      LM{111,211,311,139,239,339,193,293,393,397,2901,2903} LMV{331,339,393,7##} TLV{3[2-7]0#,170#,70[1-4]#} TLC37##
      MCP65## ADCMP### TS{3[07]##,88#} LT101[16] MAX9[0-9]#@
    examples:
      - {part_number: LM393DR}

  voltage_reference:
    title: voltage reference
    parent: analog_ic
    words: >-
      voltage reference, voltage ref, vref, shunt reference, shunt regulator, reference diode IC, spannungsreferenz,
      电压基准
    series: >-
      REF## ADR### {TL,TLV,AZ,AP,LMV,KA,CJ,ATL}43[12] LM{40[345]#,41[23]#,385,285,185,336,399} MAX6[01]## MCP15##
      LT{1004,1009,1021,1236,146#,1790,665#} LTC665# LTZ1000 AD58# ISL{21,60}0
    examples:
      - {part_number: LM4040AIM3-2.5}

  regulator:
    title: voltage regulator
    parent: analog_ic
    designators: REG VREG
    words: >-
      regulator, IC reg, vreg, *spannungsregler, régulateur, regulador, regolatore, стабилизатор, 稳压器, 稳压芯片, レギュレータ,
      穩壓器
    reads: [rated_current, t_rated]
    details:
      - {when: {outline: [tab, inline], pins: absent}, guess: {pins: 3}}

  linear_regulator:
    title: linear regulator
    parent: regulator
    words: LDO, linear regulator, low dropout, low drop out, reg linear, linearregler, 线性稳压
    series: >-
      {L,LM,MC,UA,KA,NJM,CJ,AS,}7[89]{L,M,S,}{05,06,08,09,10,12,15,18,24,33}
      {AMS,AZ,LD,LM,NCP,TLV,SPX,AP,LDL,LT,REG,ZLDO}1117 LM{117,217,317,337,338,350,723,108#,293#,294#}
      LT{108#,158#,176#,196#,30##} LP{29,38,39,59}## TPS7[0-9AB]## TLV7## MCP1{70,72,75,79,80,82}#
      MIC{52,53,55,29,37,39}## AP{211,212,220,221,73#}# XC6[25]## ME62## HT7[1358]## RT9[01]## SPX#### LD{,L,K}###
      LD[FS]M LF{18,25,33,50}@ ADP{1[125]#,17##,33##,71##} NCP{1[1-7]#,7##}@ TLE42## IFX##### TCR#@ SGM20## S-1###
      RP1## NCV8### NCP7## LR{8,12,645} LE##[A-C] LK112 NJM28## TC1{01,05,07,1#,26}# MAX{60[34],88[6-8]#} HT7[0-9]##
      STLQ## LD[CK]L### XC6[267]## KF{15,25,33,50,80}B
    examples:
      - {designator: U9, value: AMS1117-3.3, footprint: SOT-223-3_TabPin2}

  switching_regulator:
    title: switching regulator or controller
    parent: regulator
    words: >-
      switching regulator, buck, boost, step down, step up, SEPIC, charge pump, PWM controller, PFC, flyback controller,
      flyback converter, SMPS, switcher, offline switch, off line, synchronous rectifier controller,
      rectifier controller, DC DC controller, DC DC regulator, switched capacitor, PMIC, power management, schaltregler,
      降压, 升压
    hints: DC DC, DCDC, DC DC converter
    series: >-
      TPS{4,5,6}#### TPS5### TLV6[12]### LM{25[79]#,26[2-7]#,27##,3[46]##,5[01]##} LM[RZ]##### LMQ#####
      LT{86,83,34,35,37,39}## LTC{3[1-8],78}## MP{1[4-5],2[1-4],9#}## AP6[2-6]### SY8### MT36## MC3[34]063 UC[23]8##
      UCC2[58]### TL494 SG352# TNY### TOP### LNK### INN3### VIPER## ICE[1-5][ABQP] NCP1[0-6]## FSQ#### FSD###
      L{49,59,65,69,79}##{,@}$ ST1S## ICL7660 XL[1467]### AXP### ACT8### RK8## PF[0-9]### STPMIC LM{3370,367#}
      ISL{80,81,85}## FSL### ICE[1-3]{PCS,HS,QS} STBB# ST8R NCP{14,15,30,31,32}## AP34## MIC{21,22,23}## BD9[A-G]###
      AOZ[12]### RT{62,72,80,82}##
    examples:
      - {description: IC REG BUCK ADJ 3A 8SOIC, gives: {rated_current: 3}}

  battery_ic:
    title: battery charger, gauge or protector
    parent: analog_ic
    words: >-
      charger, battery charger, battery management, battery monitor, battery protection, battery protector, fuel gauge,
      battery fuel gauge, gas gauge, charge controller, charge management, IC batt, laderegler, 充电
    series: >-
      BQ[2-7]#### BQ2### MCP73### TP{40,41,51,54}## LTC{40,41,68,29}## MAX1{555,7[023]##} DW01 CN3### IP5### STC31##
      STNS01 S-82## LC709 DS{243#,27##} {TC,ME,XT}405# LTH7 AP91## HY2[12]## CW201# FS31# BQ7#### ISL9[24]##
    examples:
      - {designator: U15, value: MAX17048, description: Battery fuel gauge}

  supervisor:
    title: supervisor
    parent: analog_ic
    words: >-
      supervisor, supervisory, voltage detector, reset IC, reset circuit, reset monitor, microcontroller reset,
      microprocessor supervisor, microcontroller supervisor, reset generator, watchdog, voltage monitor, sequencer,
      microprocessor reset, processor supervisor, 复位
    series: >-
      TPS3[1-8]## TLV8[014]# {MAX,ADM,CAT,APX,STM,LM,TCM,IMP}8[0-2]#{,@} {MAX,ADM}{69,70}# MAX6[3-8]## MCP1[0-3]#{,T}$
      STM[167]### XC61@ NCP30# DS1{23,81}# TL77## BD[45][2389]##
    examples:
      - {part_number: TPS3823-33DBVR}

  power_switch_ic:
    title: load switch, e-fuse or hot-swap controller
    parent: analog_ic
    words: >-
      load switch, power distribution, power switch IC, USB power switch, pwr switch, high side switch, low side switch,
      high side power switch, smart switch, efuse, e fuse, electronic fuse, hot swap, ideal diode, ORing, OR controller,
      power mux, surge stopper, PoE controller, PD controller
    hints: power switch
    series: >-
      TPS{2[0-6],1H,2H,4H}## LTC4[2-4]## LM{506#,505#,7[46]###,66###} MIC2[05]## MIC9#### AP2[1-5][4-9]# AP22###
      FPF#### BT[ST]### BSP7## ITS### VN{,D,Q,L,H,S,P}#{,@}{,#}## AUIPS STMPS2 SIP32 SY628# RT97## NCP38# STEF##
      IPS#### AUIR3### NIS[56]### TCK### TLE8### BV[12][HL]@ NCV84## ADM117# LT4{29#,3[256]#} SY62[08]#
    examples:
      - {designator: U28, value: TPS25940, description: eFuse with reverse blocking FET}

  driver_ic:
    title: driver
    parent: analog_ic
    words: >-
      driver, drvr, gate driver, gate drvr, MOSFET driver, FET driver, IGBT driver, LED driver, LED drvr,
      LED controller, relay driver, half bridge, darlington array, darlington transistor array, драйвер, 驱动, ドライバ,
      *treiber, 驅動, display driver
    series: >-
      IR{,S}2### [126]ED[A-Z0-9]## UCC{2[1-37],37,5}### TC44## MCP14## MIC4[1-6]## LM51[01]# FAN{3[12],7[38]}##
      NCP{51,81}## HIP[24]### IXD@### L6{38,39,49}# STGAP SI82## ADUM[34][12]2# EG[23]### DGD#### LMG#### UL[NQ]2###
      TBD62### TD62### TPIC#### MIC{29,58}[89]# TLC59## AL[1589]### PT4### CAT4### IS3[12]FL HV9### LM34[012]#
      WS28{01,03,11} STP{08,16}[CD]P MBI5### BCR[34][0-9]#U ZXGD#### PM88## NC[DV]57## SM72### LP50## LP55## TM18##
      SM16### AW{20,21}### UCS#### FD6288 SLM2### NSI6### ID[257]S### PCA9{53[0-3],55[0-3],63#,68#,95[5-7]}
    reads: [rated_current, t_rated]
    examples:
      - {designator: U3, description: "DRIVER, MOSFET, HALF BRIDGE, WSON-8, 1A", gives: {pins: 8}}

  motor_driver:
    title: motor driver
    parent: driver_ic
    words: >-
      motor driver, motor drvr, motor controller, motor drive, mtr drvr, stepper driver, H bridge, fan controller,
      motortreiber, 电机驱动
    series: >-
      DRV### TMC#### A{39,49,59}## L29[378] L62## L64[78]# TB6[5-7]## STSPIN LV8### MP65## VNH#### BTN#### L911#
      EMC2### SN754410 LMD18### SLA7### STK6## PAC5### MC33{886,887,926,93#,035} TC78[HBS] BD6[2-5]## RZ7### TC118
      AT88## MX1[256]##
    examples:
      - {part_number: DRV8323RSRGZR}

  analog_switch:
    title: analog switch or multiplexer
    parent: analog_ic
    words: >-
      analog switch, analogue switch, analog multiplexer, analog mux, switch IC, IC switch, IC sw, CMOS switch,
      USB switch, crosspoint, analogschalter, 模拟开关
    hints: multiplexer, mux
    series: >-
      ADG### DG[2-69]## TS[35]{A,USB,V,L,DV}### TMUX#### MUX### MAX4[5-7]## FSA### FSUSB## NLAS### NX3[LD] PI[35][AUV]
      SGM3### HI-### STG####
    examples:
      - {description: IC SWITCH SPDT X 1 SC70-6, gives: {pins: 6}}

  data_converter:
    title: data converter
    parent: analog_ic
    words: >-
      ADC, DAC, analog to digital, digital to analog, A D converter, D A converter, AD converter, DA converter, codec,
      digital potentiometer, digital pot, dgtl pot, digipot, digi pot, DDS, AD wandler, DA wandler, АЦП, ЦАП, 模数转换,
      数模转换, convertisseur analogique numérique, convertisseur numérique analogique, convertidor analógico digital,
      convertitore analogico digitale, 模數轉換, digital rheostat
    series: >-
      INA{209,219,22#,23#,260,3221} ADC### ADS### DAC### AD[579]### MCP{3[0-59],4[0-9]}## LTC{1[248],2[2-6]}##
      MAX{11###,5###,1[0-4]##} PCM#### TLV320 WM8### CS4### AK[45]### ES[789]### SGTL5 ADAU#### UDA13
      TLC{5[4-6],15,25}# HX71# NAU#### PCF8591 X9C### TPL0### CAT5### ICL71## DS{126#,180#,188#,166#} MC1408
      ISL{22,23,26,90,95}### TM77## CS12## ADS#### MS51[89]#
    examples:
      - {part_number: ADS1115IDGSR}

  sensor_ic:
    title: sensor microcircuit
    parent: analog_ic
    words: >-
      sensor, accelerometer, accel, magnetometer, gyroscope, gyro, IMU, hall effect, hall sensor, hall switch,
      thermometer, thermostat IC, barometer, magnetic encoder, current transducer, capacitive touch, cap touch,
      capacitive sensor, IR receiver, thermocouple to digital, capteur, sensore, датчик, 传感器, センサ, *sensor, 感測器, 加速度计
    series: >-
      TMP### TMP3# LM{34,35,50,60,61,7[1357],135,235,335}{,@,@@,@@@}$ LMT## DS18[BS2] DS16[23]# MCP9[5-8]##
      MAX3{18,01,02}## MAX66## ADT7### STTS## STLM## SHT## SHTC HDC#### HTU## HTS221 SI70## AHT## BM[EPIAMXG]### BNO0##
      LSM### LIS#@ LPS##@ L3G ISM330 IIS# MPU~#### ICM~##### ADX[LR]### ADIS##### MMA#### FX[OAL]S KX### HMC58##
      QMC#### MMC#### MLX9#### AS5### TLE[45]9## TLV49# TMAG DRV5### ACS7## TMCS A1[1-3]## A314# AH### SS4[19] MPX@###
      MPL### MS5[68]## DPS### VL[56]### VEML VCNL TSL2### TCS3### APDS- OPT### BH17## LTR-### CCS8## SGP## TSOP####
      IRM-[H3]# MPR121 CAP1### AT42QT TTP22# FDC[12]### LDC1### OV#### TSIC### SE9[578] PCT2### AD{590,592,221##,741#}
      DS1[78]## SCD[34]# ENS### MICS- STS[23]# RM3100 AK{89,099}## IST83## MAG3### KXT@# SCA#### SC7A## QMI####
      ISL290## AS{62,72,73}## MAX440## IQS### AM4096 SM35#L MA[3-8]##{,G}$ ABP@ HSC[DMS] SSC[DMS] XGZP SDP[368]#
      MMC5### IAM-2 ICP-### WSEN- CQ-[23]### CC69## MT6[78]## TLI49## AEAT- SI72[01]#-
    examples:
      - {designator: S1, value: BME280, footprint: LGA-8}

  timer_ic:
    title: timer
    parent: analog_ic
    words: timer, 定时器
    series: "{NE,SE,SA,NA,LM,LMC,TLC,ICM7,TS,MC1}55[56] TPL5###"
    examples:
      - {designator: U15, value: NE555, footprint: DIP-8_W7.62mm_Socket, description: "Precision timer, oscillator"}
