# Logic, clocks, programmable logic and interface microcircuits.
format: 1

kinds:
  digital_ic:
    title: digital microcircuit
    parent: microcircuit
    words: >-
      digital IC, microcircuit digital, secure element, crypto, authentication, TPM, display controller, LCD controller,
      LCD driver, memory controller, video decoder, video encoder
    series: >-
      ATECC ATSHA ATAES SE05# SLB96 STSAFE DS2[48]{0,8,C,E}# HD44780 HT16## TM16## MAX72[12]# PCF85[3-6]# ADV7###
      TVP5###
    examples:
      - {part_number: ATECC608A-SSHDA}

  logic_ic:
    title: standard logic
    parent: digital_ic
    words: >-
      logic gate, AND gate, NAND gate, OR gate, NOR gate, XOR gate, XNOR gate, IC gate, gate NAND, gate NOR, input NAND,
      input NOR, flip flop, IC FF, shift register, shift reg, decoder, demultiplexer, level shifter, level shifting,
      level translator, voltage translator, translator, trnsltr, schmitt, hex inverter, IC inverter, bus switch,
      FET bus switch, bus transceiver, bus buffer, binary counter, decade counter, multivibrator, schieberegister,
      gatter, porte logique, puerta lógica, 逻辑门, 移位寄存器, 电平转换, ロジック
    hints: logic, buffer, inverter, latch, counter, 3 state, tri state
    series: >-
      {SN,SNJ,MC,CD,MM,TC,NL,NLV,M,DM,HD,IDT,U,}{74,54}{@,@@,@@@,@@@@,@@@@@}# {SN,DM}{74,54}## 74##{,#}{,N}$
      {CD,HEF,HCF,MC1,TC,BU}4[05]## 4[05]##{,#}{,B,BE,BP,D,N}$ NC7[SWN] TC7[SWMP] NL[123]7 NLSV NLSX TX[BSU]0###
      PCA9306 LSF0### FX[LM][A0-9] NT[BS]0### GTL2### MC10{,0}{E,H,LV} SY10{,0}E 14[05]##{,B}$
      {AIP,XL,GN,RS,SGM}{74,54}{@@,@@@}# RS0[12]0# К{155,555,561} КР1533
    examples:
      - {designator: U8, value: 74HC595, footprint: SOP65P640X120-16N, gives: {pins: 16}}
      - {designator: U2, part_number: 74CBT1G125, description: FET bus switch}

  clock_ic:
    title: clock generator or buffer
    parent: digital_ic
    words: >-
      clock generator, clock buffer, clock driver, clock synthesizer, clock distribution, clk buffer, clk gen,
      fanout buffer, jitter cleaner, jitter attenuator, 时钟发生器
    series: >-
      SI53## CDC@### CDC[EL]@@ LMK#### ICS### CY2[23]### 5P[B34]## AD95[1-7]# NB[3-7][LNV] PL1##- CY{230#,2[12]###}
      9{DB,FG}[VLU] 8[35][0-9]###AG MS5351 SI52###
    examples:
      - {part_number: Si5351A-B-GT}

  real_time_clock:
    title: real-time clock
    parent: digital_ic
    words: RTC, real time clock, echtzeituhr, 实时时钟
    series: >-
      DS{13[0-47],32[23]}# PCF{85[2678]3,850#,21[23]#} MCP79### M41T## RV-[1-8]### RX~8### AB[01]8## ISL12## BQ3200
      BM8563 S-353
    examples:
      - {designator: U13, value: DS3231, description: RTC with integrated TCXO and crystal}

  interface_ic:
    title: interface microcircuit
    parent: microcircuit
    words: interface IC, IC interface, 接口芯片
    narrow: [{guess: line_transceiver}]
    rivals: [interface_controller]

  line_transceiver:
    title: line driver, receiver or transceiver
    parent: interface_ic
    words: >-
      transceiver, txrx, xcvr, line driver, line receiver, driver receiver, RS232, RS 232, RS485, RS 485, RS422, RS 422,
      LVDS, redriver, bus repeater, émetteur récepteur, transceptor, 收发器, トランシーバ
    series: >-
      {MAX,ST,SP,ICL,ADM,TRS,TRSF,SIT}{2[0-4]#,32##,48#,49#,34[89]#,30[78]#} MAX{13[04]##,14[78]##,33##}
      SN{65,75}{@,###} THVD#### TCAN### TJA1[0-4]## TLIN#### MCP{254#,255#,256#,200#,202#,205#} PCA82C ATA6###
      TLE{62,72,92}## NCV73## L96[13]# AM26{C,LS,LV}3# DS{26,34,36,75,89,90}[0-9CLU] LTC{48#,28[5-7]#}
      ISL{3[12],8[1-4]}## ADM[23]### ADN4### MC148[89] FIN1### P82B## PCA9{51#,60#,61#} TCA{9406,951#,980#,43##}
      LTC43[01]# UJA1### NCN51## SIT1[0-4]## TPT[347]## HD3SS PI3{EQX,DPX,HDX} TUSB{2,10}## LT{108#,118#,178#}
      MAX30[45]# AMIS-3 IFX10## SI65 UA96## DS{14,88}[C0-9]## MAX{148#,91[0-7]#} ADM{101,148#,48#,49#} GD75### TSS721
      TPUART LTC6820 ST75## AD5700 SSP485 CA-IF#### SN75LBC NCA1### BL308# MS{256#,257#} IL3[0-6]##
    examples:
      - {designator: U1, part_number: SP3485EN}

  digital_isolator:
    title: digital isolator
    parent: interface_ic
    words: digital isolator, dgtl iso, I2C isolator, USB isolator, 数字隔离
    hints: isolator
    series: ADUM#### ISO{,W}#### SI8[4-7]## MAX{12,14,22}[49]## CA-IS3 NSI8### IL[27]1#-
    examples:
      - {part_number: ADuM1201ARZ}

  interface_controller:
    title: interface controller
    parent: interface_ic
    words: >-
      USB bridge, USB hub, USB to, USB serial, USB controller, hub controller, UART, ethernet controller,
      ethernet switch, ethernet transceiver, PHY, expander, CAN controller, I2C switch, I2C multiplexer, I2C mux,
      serializer, deserializer, HDMI transmitter, HDMI receiver, port controller
    hints: ethernet
    series: >-
      FT{2,4,6}## CP21## CP22## CH{33,34,37,39,22}# CH9### PL230# MCP{22[012]#,251#,23[0S]##} CY7C65 CYPD
      USB{2,3,4,5}### TUSB### FUSB### STUSB FE1.1 GL8[5-9]# VL8## MAX3{42#,10#} LAN#### KSZ#### DP83### W[56][1-5]00
      RTL8### ENC## AR80## 88E#### VSC#### BCM5### DM9### IP1##@ ADIN#### [PT]CA{,L}{9[5-8],6[45]}## PCF857# SX150#
      MAX73## AW9523 SC16[IC] SC18I TL16C ST16C XR{16,17,21} SJA1### TFP4## SII9### DS90U[BH] PEX8### ASM1###
      {Z84C[2-4],82C5}# PTN5### PI[47]{IOE,C9X} XRA1### TPS{6598#,2575#} CYUSB[23]3 STMPE### MCP18## I21[01]$ WGI2##
      AX88### YT85## JMS5## IT6### LT89## TC358### ANX#### UPD720
      {,D,P,M,UPD,TMP}82{,C}{37,43,50,51,53,54,55,57,59,79,84,88}{,A,AC}$ {W,R}65C{2[12],51}
      {6520,6522,6526,6551,6821,6850}$ MC68{,A,B}{21,40,45,50,81,681,901} WD{17,27}## MA8601 SL2.1 DS24{08,13,8#}
      CH{44,42}# HUSB### IP2721 RTS5### SR99## CBTL### SI32[0-9]#-
    examples:
      - {designator: U30, value: CP2102, description: "USB to UART bridge, no crystal needed"}

  programmable_logic:
    title: programmable logic
    parent: microcircuit
    words: programmable logic, ПЛИС, 可编程逻辑
    narrow: [{guess: fpga}]
    rivals: [cpld]
    details:
      - series: >-
          {XC,XA,LFE,LCMXO,LFXP,LIFCL,ICE,M2,A3P,AGL,MPF}*{BG,FG,FGG,FT,FTG,CSG,CPG,CLG,FBG,FFG,SBG,TQ,TQG,TG,VQ,VQG,PQ,PQG,SG,MG,FN,FTN,TN,QN,CT,CM,CB}<pins>
          {EP,10M,10CL,5M}#*[EFTQUM]<pins>[CIA]#

  fpga:
    title: FPGA
    parent: programmable_logic
    words: FPGA, field programmable gate array, Spartan, Artix, Kintex, Virtex, Zynq, Cyclone
    series: >-
      X[CAQ][2-7][SVAKZ] XC[AKZV]U XCV## XC[345]0## ICE40 ICE5 ICE65 LFE[2-5C] LFXP LFD2 LFCP LIFCL LIF-MD LCMXO
      EP[1-4][CSAK] EPF## 10{M,CL,AX,AS,CX}## 5{CE,CG,CS,AG,SG} GW[125][AN] A3P{#,N,E} AGL{#,N} M2{GL,S}### MPF{,S}###
      APA###{,#}$ A54SX A4[02]MX RT{AX,SX,4G} T{4,8,13,20,35}[FQ]### EG4[SX] CCGM1 XQR@ EP20K EP1[KM] ACT1###
      EX{64,128,256}{,-} AX{125,250,500,1000,2000} AT40K AT60## OR[234][CTE]## QL[2-6]### TI{35,60,90,120,180}@
      AG{1280,10K,16K} LAMXO LAE[35] LAV-AT LFMXO LFEC LFSC M1{A3P,AFS,AGL} PG[LC]## EF[23]L SLG479 AG[FIM]B###
      XC20{18,64} XC52{02,04,06,10,15} A1{010,020,225,240,280,425,460}{A,B,XL}
    guess: {pins: 144}
    examples:
      - {part_number: LFE5U-85F-6BG381C, gives: {pins: 381}}

  cpld:
    title: CPLD or PLD
    parent: programmable_logic
    words: CPLD, PLD, EPLD, SPLD, CoolRunner, GreenPAK
    series: >-
      XC95## XC2C## XCR3### XC73## EPM### 5M{##,###,####}Z LC4### ISPLSI M4A[35] {GAL,PAL,PALCE,ATF}{16,20,22}[VLR]
      ATF{15##,750} CY37### SLG4#### EP{3[1-3]0,300,6[01]0,9[01]0,12[01]0,18[013]0}{,@,@@,@@@}$
      {PEEL,TIBPAL,PALC,ISPGAL}{16,18,20,22} PAL{10,12,14}[HL] MACH[1-5]## CY7C3[347]# LA4### LC5### M5-###
      AG{256,576}SL ATV{750,2500}
    examples:
      - {part_number: XC9572XL-10VQG44C, gives: {pins: 44}}
