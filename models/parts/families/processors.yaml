# Microcontrollers, microprocessors and signal processors.
format: 1

codes:
  stm32_pins: {attribute: pins, values: {F: 20, G: 28, K: 32, T: 36, C: 48, R: 64, V: 100, Z: 144, I: 176, B: 208, N: 216}}
  stm32_package: {attribute: package, values: {T: LQFP, U: QFN, P: TSSOP, H: fine-pitch BGA, Y: WLCSP}}
  sam_pins: {attribute: pins, values: {E: 32, G: 48, J: 64, N: 100, P: 128}}

kinds:
  processor:
    title: processor
    parent: microcircuit
    words: >-
      processor, prozessor, processeur, procesador, processore, процессор, 处理器, プロセッサ, SoC, system on chip, RISC V,
      ARM7, ARM9
    guess: {pins: 64}
    details:
      - {pattern: '\b(?P<n>8|16|32|64)[ -]?bits? (MCU|MPU|micro|CPU|RISC|ARM|AVR)', set: {bits: "{n}"}}
      - {pattern: '\b(MCU|MPU|microcontrollers?),? (?P<n>8|16|32|64)[ -]?bit', set: {bits: "{n}"}}
      - series: >-
          STM8 {AT,}{MEGA,TINY,XMEGA} AT{89,90} AVR## PIC1[0268] CY7C680 C8051 EFM8 CH55 CC{11,24,25}[1345] STC{8,1}
          N76E MC9{S08,RS08} MC68HC S9S08 Z8 P8[079] {80,87}C[35]
        set: {bits: 8}
      - {series: "MSP430 PIC24 DSPIC MC9S12 S912 R5F1 RL78", set: {bits: 16}}
      - words: Cortex M, Cortex M0, Cortex M3, Cortex M4, Cortex M4F, Cortex M7, Cortex M23, Cortex M33
        series: "{STM,GD,CH,ESP,PIC,EFM,EFR,APM,AT,PY}32 {AT,}SAM[34CDEGLRSV] NRF5 RP2[03] LPC MK TM4C XMC"
        set: {bits: 32}
      - series: >-
          {STM,GD,APM}32[FGLHUC]???<stm32_pins>?<stm32_package> {AT,}SAM[CDELR]##<sam_pins>## AVR{##,###}[DE]@<pins>
          MSP430*I{PW,N,RHB,RGZ,PM,PN,PZ,DA}<pins>
    examples:
      - {description: ARM9 SoC}

  microcontroller:
    title: microcontroller
    parent: processor
    words: >-
      MCU, microcontroller, micro controller, Cortex M, Cortex M0, Cortex M3, Cortex M4, Cortex M4F, Cortex M7,
      Cortex M23, Cortex M33, PSoC, mikrocontroller, microcontrôleur, microcontrolador, microcontrollore,
      микроконтроллер, 单片机, 微控制器, マイコン, マイクロコントローラ, 單片機
    hints: "#KB flash, #K flash, #KB SRAM, #KB RAM, #B SRAM, #B RAM, #B EEPROM, #KB EEPROM, GPIO"
    series: >-
      STM{32,8} {GD,CH,APM,AT,PY,HC,MM,N,HK,CW}32[A-Z] CH5[4-9]# {AT,}{MEGA,TINY,XMEGA}# AT{SAM,89,90,91}
      SAM[34CDEGLRSV]# AVR{##,###}[DE] {DS,RF,}PIC## MSP43# MSPM0 NRF{5#,91}# ESP{32,82} RP2[03]## LPC### MK{##,@##}
      MIMXRT MCX[ANWC] S32K S9{S,KE,12} MC9{S,RS} MC68{HC,3} MC56F MCF5 MPC5### SPC5 EF[MR]{32,8} EZR32 C8051 SI10##
      TM4C LM[34][SF]### TMS570 RM4# CY7C6[348] CY8C CYUSB3 CYBL CC{111#,13##,243#,251#,253#,254#,26##,32##,23##}
      R[57]F[0-9A-Z] RL78 UPD78 M30### HD64 XMC#### SA[KFB]-[TXC] TC[23]##@ MB9[0-9ABF] STC{8,1} N76E NUC###
      M[04][358]#@@ MS51 W7[78]E P8[079]{C,V,L} {80,87}C[35]# DS8[079]C Z8F Z86 EZ80 HT{32,46,48,66}F PMS1## PFS1##
      MAX32[56]## ADUC### DA14### BLUENRG QN90## BL[67]0# RTL87## XU[F2]## XS1- P8X32 FE310 AMA3B LPC##[A-Z]##
      MB9[0-6]F {8031,8032,8051,8052,8751}{,AH,H}$ TLSR8### XE2## MAXQ### W80[016]$ S[35]F[0-9A-Z]### S6E[12]
      TMP{M,86,89,91}### LC8[78]F ML6[12]# EM78P SN8[PF] PSOC# CYT[24] CYW20 RSL1# JN51## K32[LW] MKW## KL[0-4]#Z
      ST7[2F] ST62 ST10F AT43USB PIC32 HCS12 68HC## COP8 IAP15 CC430 LGT8F SWM### ATBTLC MAX78### APOLLO#
      RA[2468][AELMTW]# RX[126]## UPD70F V850 H8{S,/,-}# HD63## HT{45,67,68}[RF] HT4[68]R M0{31,32,51} W7[15]00
      BCM207## 8{0,7}{,C}{35,39,48,49,50}{,H,AH}$ {P,D,N}8[07]{,C}{3[12589],4[89],5[12]}{,@,@@}$
      {AIR,CS,CKS,FM,MH,ES,RM,TM,LKS,ACM}32[A-Z] FM33L FT6[0-4]F CMS[78][09] SC9[25]F BK72## PHY62## ASR6### N32[GL]
      HPM[56]### EM35# DA1[46]### SPC1### Z8[68][CEF] MSP432 PIC{10,12,16,17,18,24} ATA[58]### MC1322# MC9RS MM912
      TC1{1[36]#,7[2-9]#}{,N}-
    examples:
      - {part_number: STM32G431CBU6, gives: {bits: 32, pins: 48, package: QFN}}
      - {designator: U5, value: ATmega328P-AU, description: "20MHz, 32kB Flash, 2kB SRAM, 1kB EEPROM", gives: {bits: 8}}

  signal_processor:
    title: digital signal processor
    parent: processor
    words: DSP, digital signal processor
    series: TMS320 ADSP~[2BS] DSP56 F28### DSP96 ADAU1[47]## TMS32C ADSP-## SM320
    broad_series: "@@*DSP#"
    examples:
      - {part_number: TMS320F28335PGFA}

  microprocessor:
    title: microprocessor
    parent: processor
    words: >-
      MPU, CPU, microprocessor, application processor, Cortex A, Cortex A5, Cortex A7, Cortex A8, Cortex A9, Cortex A53,
      Cortex A72, mikroprozessor, микропроцессор
    series: >-
      AM{18,33,35,43,57,62,64,65}## OMAP OSD3[23] {MC,M,}IMX# I.MX LS10## MPC8### P[12]0[12]0N RK3### BCM2[78]##
      STM32MP {AT,}SAM{A5,A7,9} F1C#00 Z80 Z84C0 Z180 MC680## MC680[029] {W65C,R65}{02,816}
      {6502,6809,8085,8086,8088}$ 80C{8[68],18#} MT76[28]# AR93## QCA95## IPQ#### APQ#### K210$ V3S$ TDA[24]V
      LX2160 T[12]0[248]#N PXA### S3C#### S5P#### R[89]A77 R9A0 NUC9[78]# JH71## MC68[03]## 80[34]86
      68{008,010,020,030,040,060,332}{,@,@@}$ 68000{@,@@}$ {6800,6802,6803,8080,80186,80188,80286}{,A}$
      {CDP,}180[2456]{A,C,AC,BC,ACE} WD65C{02,816} IA18[68] P[345]0[248][01] MC68{SEC,EC,LC,HC}0 MC683## RV11## T113-
      H61[68]$ SSD20# MT8### AST2[456]## EP93## NS32### Z8S180 Z800# E{16,64}G###
    examples:
      - {part_number: AM3358BZCZ100}
