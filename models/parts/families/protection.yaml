# Fuses, circuit breakers and surge protectors. Suppressor diodes are in diodes.yaml.
format: 1

kinds:
  fuse:
    title: fuse
    designators: F FU
    other_designators: PF XF RT
    values: [current]
    words: >-
      fuse, *sicherung, fusible, fusibile, предохранитель, 保险丝, 熔断器, ヒューズ, вставка плавкая, плавкая вставка, 保險絲, 保险管
    series: >-
      0{21[5-8],23[3-9],25[13],287,297,31[23],43[5-8],44#,45[1-6],46[5-9],49[4-7],67#,80#,885}{###,.###,##.#,#.##,#.#}
      SF-<size> C[12][QFHST]-# 3413.#### 0034.#### 3403.#### ERB~R[DEG] SSQ-# CC{06,12}H <size>SF[FSP] TR/3216 S50[0-6]-
      JFC#### F<size>@####
    reads: [rated_current, rated_voltage, t_rated]
    guess: {pins: 2}
    examples:
      - {designator: F1, value: 500mA, footprint: Fuse_1206_3216Metric, gives: {rated_current: 0.5}}

  resettable_fuse:
    title: resettable fuse
    parent: fuse
    words: >-
      resettable fuse, PTC resettable, PTC reset, PTC fuse, polyfuse, polyswitch, multifuse, PPTC, 自恢复保险丝, ポリスイッチ,
      самовосстанавливающийся предохранитель, fusible réarmable
    qualifiers: PTC, resettable
    series: >-
      MF-{@,@@,@@@,@@@@}# <size>L### 2920L### {MINI,MICRO,NANO,PICO,FEMTO}SMD R[XUGHK]EF### 0ZC@ [NM]SMD###
      SMD<size>{P,B,-}### {BSMD,ASMD,JK-SMD}####
    examples:
      - {part_number: MF-MSMF050-2}

  thermal_fuse:
    title: thermal fuse
    parent: fuse
    words: thermal fuse, thermal cutoff, temperatursicherung
    examples:
      - {description: Thermal fuse 130C}

  circuit_breaker:
    title: circuit breaker
    other_designators: CB QF F
    words: >-
      circuit breaker, cir brkr, leitungsschutzschalter, schutzschalter, disjoncteur, disyuntor,
      автоматический выключатель, 断路器, 遮断器
    reads: [rated_current, rated_voltage, t_rated]
    examples:
      - {description: CIR BRKR THRM 5A 250VAC}

  varistor:
    title: varistor
    designators: MOV VDR VAR RU
    other_designators: RV VR R Z D ZNR
    words: varistor, MOV, VDR, ZNR, varistance, varistore, варистор, 压敏电阻, バリスタ
    footprints: RV-DISC
    series: >-
      {05,07,10,14,20}D###K S{05,07,10,14,20}K## ERZ~[A-Z] MOV-##D B72### V{##,###}{LA,ZA,CH}# V{#.#,##}ML[AE] TMOV##
      VC<size> CT<size>[KMS] AVR~[ML]## EZJ~[PZ] CG<size>ML CU####K
    reads: [rated_voltage, t_rated]
    guess: {pins: 2}
    examples:
      - {designator: VAR1, part_number: ERZE14A431}

  gas_discharge_tube:
    title: gas discharge tube
    designators: GDT
    other_designators: SG FV F D
    words: GDT, gas discharge, spark gap, surge arrester, gasableiter, éclateur, разрядник, 气体放电管
    series: B88069 20[2-5]#-##- [23]R{,L,M}###
    reads: [rated_voltage]
    examples:
      - {description: GDT 90V 5KA 2 POLE}
