# RF microcircuits, filters and passive microwave parts.
format: 1

kinds:
  rf_ic:
    title: RF microcircuit
    parent: microcircuit
    words: >-
      MMIC, RFIC, RF IC, IC RF, RF switch, antenna switch, RF mixer, mixer, modulator, demodulator, upconverter,
      downconverter, RF detector, power detector, log detector, step attenuator, digital attenuator, PLL,
      frequency synthesizer, synthesizer, prescaler, front end module, 射频开关
    hints: RF, "#GHz"
    series: >-
      HMC### AD[LF][45]### ADRF#### ADMV#### AD83[0-6]# LT55## LTC55## LMX2### MAX2[0-8]##{@,$} TRF#### PE4###
      SKY[1-9]#### AS1##- RF[2-7]### RF{FC,SW,SA,X}#### QPC#### BGS## MASW MAAD F[12]9##N SA6[01]2 ADG9[01]#
      DAT-## CG2### SE2###L
    examples:
      - {part_number: ADF4351BCPZ}

  rf_amplifier:
    title: RF amplifier
    parent: rf_ic
    words: >-
      LNA, low noise amplifier, RF amplifier, RF amp, IC RF amp, gain block, MMIC amplifier, RF power amplifier, 低噪声放大器
    series: >-
      TQ[PL]# QP[ALB]#### SPF~5### SGA~#### SBB~#### BG[AUBM]### MGA- ABA- MAA[LMP]-
      {ERA,MAR,GALI,GVA,PGA,PSA,PHA,PMA,LEE,MAV,VNA}{,#}-# MMG#### MMZ#####B GRF#### TRF37 UPC[23]###
    examples:
      - {part_number: TQP3M9037, description: LNA 0.7 to 6 GHz}

  radio_ic:
    title: radio transceiver
    parent: rf_ic
    words: >-
      RF transceiver, radio transceiver, LoRa transceiver, RF receiver, RF transmitter, RF txrx, radio receiver,
      GNSS receiver, GPS receiver, tuner, NFC, RFID
    hints: LoRa, ISM, bluetooth, zigbee, WiFi
    series: >-
      SX1[23]## LLCC68 LR11## NRF{24,905} CC{110#,112#,115#,120#,1020,250#,252#,259#,2420} SI4[0-7]## AT86RF ADF7###
      AD936# LMS[67]00 MRF{24,49,89} AX5### S2-LP SPIRIT1 DW[13]### PN[57]### MFRC### ST25R RDA58## R820T CYW4### MICRF
    examples:
      - {designator: U32, value: SX1276, description: LoRa transceiver with antenna diversity}

  filter:
    title: filter
    designators: FL FLT FIL
    other_designators: F U E Z LP L C IC
    words: ^filter, filtre, filtro, фильтр, 滤波器, フィルタ
    hints: filter
    reads: [rated_voltage, rated_current, t_rated]
    narrow: [{guess: emi_filter}]
    rivals: [rf_filter]

  acoustic_filter:
    title: SAW or BAW filter
    parent: filter
    words: SAW, SAW filter, BAW, BAW filter, FBAR, surface acoustic wave, duplexer, 声表
    series: B39### SAF[EFC]@ SAY@@ TA####[A-Z]$ SF####[A-E] TQQ#### 85[5-7]###$ AFS### ACPF- F6[QHK]@
    examples:
      - {designator: U1, part_number: TQQ7303, description: BAW filter for band 3}

  crystal_filter:
    title: crystal filter
    parent: filter
    words: crystal filter, quarzfilter
    examples:
      - {description: Crystal filter 10.7MHz}

  rf_filter:
    title: ceramic or LC signal filter
    parent: filter
    words: >-
      band pass filter, low pass filter, high pass filter, bandpass filter, lowpass filter, highpass filter, RF filter,
      ceramic filter, LTCC filter, diplexer, LPF, BPF, HPF, tiefpass, bandpass
    series: >-
      [LHB]FC[NGW]- LP<size>@ BP<size>@ ####{LP,BP,HP}## DEA###### LF[BL]## DPX###### SFE[CL]@ CFU@ [RS]LP-## [RS]BP-##
    examples:
      - {designator: LP1, part_number: LP0603A0947ANTR}

  emi_filter:
    title: EMI or feed-through filter
    parent: filter
    words: >-
      EMI filter, EMC filter, LC filter, line filter, mains filter, pi filter, feedthrough filter, feed through filter,
      feedthru, feedthrough, feed through, terminal filter, netzfilter, entstörfilter
    series: NF[MELAW]## YFF## BNX### DS[SN][16]N ACH32 MEM#### FN{2##,9###} M{15733,28861}
    examples:
      - {designator: E1, part_number: YFF31HC2A105MT000N, description: 3-terminal filter 1uF}

  rf_passive:
    title: passive microwave part
    other_designators: U IC Z A DC HY R
    reads: [rated_power, t_rated]

  rf_coupler:
    title: coupler or power divider
    parent: rf_passive
    words: >-
      directional coupler, hybrid coupler, RF coupler, power divider, power splitter, power combiner, splitter combiner,
      richtkoppler, 耦合器, 功分器
    series: X[3C]C## XC####[A-Z]- {ADC,TCD,DBTC,BDCN,SYDC}-##- {ADP,SCN,QCN,TCP,SBTC}-# CP<size>@ ####CP## PD####J LDC##
    examples:
      - {designator: U2, part_number: X3C19F1-20S, description: Directional coupler 20 dB}

  passive_mixer:
    title: passive mixer
    parent: rf_passive
    words: diode ring mixer, diode mixer
    series: "{ADE,ADEX,SYM,LRMS,JMS,SBL,TUF,SRA}-#"
    examples:
      - {designator: U4, part_number: ADE-1+}

  circulator:
    title: circulator or isolator
    parent: rf_passive
    words: circulator, RF isolator, ferrite isolator, zirkulator, 环形器
    series: SKYFR- MAFR-
    examples:
      - {designator: U3, description: Circulator 1.8 GHz}

  attenuator:
    title: fixed attenuator
    parent: rf_passive
    designators: AT ATT
    words: attenuator, dämpfungsglied, atténuateur, аттенюатор, 衰减器
    series: PAT{0510,0816,1220,1632} {YAT,GAT,LAT,PAT,RCAT,VAT}-# ATS####
    examples:
      - {designator: AT1, description: Chip attenuator 10 dB}

  rf_termination:
    title: RF termination
    parent: rf_passive
    words: RF termination, dummy load, RF load
    examples:
      - {description: RF termination 50 ohm 10W}

  antenna:
    title: antenna
    designators: ANT AE
    other_designators: A E U
    words: antenna, ^ant, RF ant, antenne, antena, антенна, 天线, アンテナ
    series: "####AT## ANT#### ANT-### AMCA## ACAG#### W3###$ RFANT FXP## AN####-"
    examples:
      - {part_number: 2450AT18A100}
