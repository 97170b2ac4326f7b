# Capacitors.
format: 1

codes:
  capacitor_style:
    attribute: military_style
    values: {CKR: CKR, CCR: CCR, CDR: CDR, CSR: CSR, CWR: CWR, CLR: CLR, CMR: CMR, CYR: CYR, CUR: CUR, CFR: CFR, CHR: CHR, CQR: CQR, CRH: CRH}
  older_capacitor_style: {attribute: military_style, values: {CK: CK, CM: CM, CY: CY}}
  capacitor_specification:
    attribute: military_style
    values: {"39014": CKR, "39003": CSR, "39006": CLR, "39018": CUR, "39022": CHR, "83421": CRH, "23269": CYR, "55681": CDR, "55365": CWR, 123A: CKR}
  dielectric:
    attribute: dielectric
    values: {C0G: C0G, NP0: C0G, NPO: C0G, X5R: X5R, X6S: X6S, X7R: X7R, X7S: X7S, X7T: X7T, X8R: X8R, Y5V: Y5V}
  murata_dielectric: {attribute: dielectric, values: {5C: C0G, 7U: U2J, R6: X5R, C8: X6S, R7: X7R, C7: X7S, D7: X7T, R9: X8R, F5: Y5V}}
  samsung_dielectric: {attribute: dielectric, values: {C: C0G, A: X5R, X: X6S, B: X7R, Y: X7S, F: Y5V}}
  samsung_volts: {attribute: rated_voltage, values: {R: 4, Q: 6.3, P: 10, O: 16, A: 25, L: 35, B: 50, C: 100, D: 200, E: 250}}
  kemet_dielectric: {attribute: dielectric, values: {G: C0G, P: X5R, R: X7R, U: Z5U, V: Y5V}}
  kemet_volts: {attribute: rated_voltage, values: {"9": 6.3, "8": 10, "4": 16, "3": 25, "6": 35, "5": 50, "1": 100, "2": 200}}
  yageo_volts: {attribute: rated_voltage, values: {"4": 4, "5": 6.3, "6": 10, "7": 16, "8": 25, "9": 50, "0": 100}}
  avx_dielectric: {attribute: dielectric, values: {A: C0G, D: X5R, C: X7R, G: Y5V}}
  avx_volts: {attribute: rated_voltage, values: {"4": 4, "6": 6.3, Z: 10, Y: 16, "3": 25, "5": 50, "1": 100, "2": 200}}
  walsin_dielectric: {attribute: dielectric, values: {N: C0G, CG: C0G, X: X5R, B: X7R, F: Y5V}}
  tantalum_volts: {attribute: rated_voltage, values: {"004": 4, "006": 6.3, "010": 10, "016": 16, "020": 20, "025": 25, "035": 35, "050": 50}}

kinds:
  capacitor:
    title: capacitor
    designators: C
    other_designators: CP CE EC CV VC CIN COUT CX CY
    values: [capacitance, small_number, number]
    words: >-
      capacitor, non polarized, non polarised, ^cap, ^C EU, ^C US, ^C small, *kondensator, *kondensatoren,
      condensateur, condensador, condensatore, capacitore, конденсатор, конденсаторы, 电容, 電容, コンデンサ, キャパシタ, ^kond,
      ^condo
    footprints: C-<size> C<size> CAPC# CAP<size> C-RECT C-AXIAL C-RADIAL RAD~0.# C###-###X###
    reads: [capacitance, rated_voltage, t_rated]
    guess: {pins: 2}
    details:
      - {series: "<capacitor_style>##[A-Z/-] <capacitor_style>##$ M<capacitor_specification>", set: {screening: established_reliability}}
      - {series: "<older_capacitor_style>##{@,@@}#[0-9R]#@", set: {screening: military}}
      - series: "{CK,CKR,CDR,CWR}##@@<pF>@ CKR##@@###@<level> CDR##@@???@@@<level>"
      - {footprints: "RAD~0.# C###-###X### CAPPR", set: {mounting: through_hole}}
      - {value_pattern: '^(?P<code>(10|22|33|47)[2-6])[JKM]?$', guess: {capacitance: "{code|digits} pF"}}
      - {value_pattern: '^(?P<n>0?\.\d+)$', guess: {capacitance: "{n} uF"}}
    narrow:
      - {when: {capacitance: ">= 0.1 F"}, guess: supercapacitor}
      - {when: {outline: moulded_chip}, guess: tantalum_capacitor}
      - {when: {outline: chip}, guess: ceramic_capacitor}
      - {when: {capacitance: ">= 40 uF"}, guess: aluminium_capacitor}
      - {when: {capacitance: ">= 1 uF", mounting: through_hole}, guess: aluminium_capacitor}
      - {guess: ceramic_capacitor}
    rivals: [ceramic_capacitor, tantalum_capacitor, aluminium_capacitor, film_capacitor]
    examples:
      - {designator: C1, description: 220u 16V, kind: aluminium_capacitor, guessed: true, gives: {capacitance: 220 uF, rated_voltage: 16}}
      - {designator: C2, value: u1, footprint: C_0402, kind: ceramic_capacitor, guessed: true, gives: {capacitance: 100 nF}}

  supercapacitor:
    title: supercapacitor
    parent: capacitor
    words: >-
      supercapacitor, super capacitor, supercap, super cap, cap super, ultracapacitor, ultracap, EDLC,
      double layer capacitor, goldcap, superkondensator, supercondensateur, ионистор, 超级电容, 法拉电容, 電気二重層
    series: EEC~[SFHR] BCAP#### SC[CM][A-Z]##[A-Z] DGH### DSF### FYD0H FG0H KR-5R5 PHV-5R4 CPH3225 XH414
    examples:
      - {part_number: EEC-S5R5H105}

  variable_capacitor:
    title: variable capacitor
    parent: capacitor
    words: trimmer capacitor, variable capacitor, drehkondensator, 可调电容
    qualifiers: trimmer, trim, variable
    series: TZ[BCVWY][0-9]@### TZ03 JZ### JR### GKG##### SGC3S
    examples:
      - {description: CAP TRIMMER 3-10PF 100V SMD}

  tantalum_capacitor:
    title: tantalum capacitor
    parent: capacitor
    words: tantalum, tant, tantal, tantale, tantalio, tántalo, tantalkondensator, танталовый, 钽电容, タンタル, 鉭, 钽
    series: >-
      {TAJ,TPS,TRJ,THJ,TLJ,TPM,TAC,TBJ}[A-EKLPRSTVWXY]<pF>[KM] {TAJ,TPS,TRJ,THJ}@###[KM]<tantalum_volts> TA[PR]###[KM]
      T49#@<pF>[KM] T49#@###[KM]<tantalum_volts> T49[1-9]@ T51[01]@ T35#@### T1[14]0@ {293,593,595,592,199,150}D<pF>
      TR3@### TMC[MJP]@ F9[2-8]#@### CA45 {CSR,CWR}##@ M39003 M55365
    examples:
      - {part_number: TAJB106K016RNJ, gives: {capacitance: 10 uF, rated_voltage: 16}}
      - {description: CAP TANT 68UF 16V 20% 2312, gives: {mounting: surface}}

  polymer_tantalum_capacitor:
    title: polymer tantalum capacitor
    parent: tantalum_capacitor
    words: POSCAP
    qualifiers: poly, polymer
    series: T5[2-49]#@<pF> T55@### TC[JNOQ]@###M {#,##,2R5}T{PE,PB,PC,PF,QC}##
    examples:
      - {description: CAP TANT POLY 330UF 6.3V 2917}

  wet_tantalum_capacitor:
    title: wet tantalum capacitor
    parent: tantalum_capacitor
    qualifiers: wet, non solid
    series: CLR## M39006 {109,134,135}D### TWA@###
    set: {mounting: through_hole}
    examples:
      - {part_number: M39006/22-0640, gives: {military_style: CLR}}

  niobium_capacitor:
    title: niobium oxide capacitor
    parent: capacitor
    words: niobium, niob oxide, OxiCap
    series: NO[JS]@<pF>M
    examples:
      - {part_number: NOJB476M006RWJ}

  aluminium_capacitor:
    title: aluminium electrolytic capacitor
    parent: capacitor
    words: >-
      elko, elco, ecap, e cap, elektrolytkondensator, 铝电解, 电解电容, 電解コンデンサ, 電解電容, アルミ電解, aluminiumelektrolytkondensator
    qualifiers: >-
      aluminium, aluminum, alum, alu, aluminio, alluminio, алюминиевый, électrolytique, chimique, electrolítico,
      elettrolitico, электролитический
    hints: electrolytic, elec, polarized, polarised, CP, CPOL, C polarized
    footprints: CP-ELEC CAPAE# CAP-{SMD,TH}-{B,}D#
    series: >-
      EE[EUV]~{@@,@@@}<volts> EE[EUV]~@@<volts><uF> EE[EUV]~@@ EEE~#@ ECA~<volts> ECE~[AV] ECO~S EET~@@ U@@<volts><uF>M
      L@@<volts>###M E[KMSLG]@@###[AEV]@@###M {#,##,###,6.3}{YX,ZL,PX,MXG,TZV,SGV,TKV,ML}{,@}## MAL2### B4[13]###
      ES[HKCY]###M ED[KH]###M AFK###M 860#########$ 865#########$ RV[TS]<volts> CUR## M39018
    examples:
      - {part_number: EEE-FK1V101P, gives: {rated_voltage: 35, capacitance: 100 uF}}
      - {description: CAP ALUM 470UF 20% 25V RADIAL 105°C, gives: {t_rated: 105, mounting: through_hole}}

  polymer_aluminium_capacitor:
    title: polymer aluminium capacitor
    parent: aluminium_capacitor
    words: OS CON, SP cap, 固态电容
    qualifiers: poly, polymer, hybrid, solid
    series: >-
      EEF~@@ EEH~Z@ EEH~Z@<volts><uF> {#,##,2R5}{SVP,SEP,SXV} A7[056]#@ APX@### APS@### PC[JVRF]<volts>### RNU<volts>
      ECAS@ 875#########$
    examples:
      - {part_number: 16SVPC100M}

  mica_capacitor:
    title: mica capacitor
    parent: capacitor
    qualifiers: mica, glimmer, слюдяной, 云母
    series: CD{10,15,19,30}@@### MC{08,12,18,22}@@### CMR## CM##{@,@@}#[0-9R]#@
    examples:
      - {description: CAP MICA 100PF 5% 500V RADIAL}

  glass_capacitor:
    title: glass or porcelain capacitor
    parent: capacitor
    qualifiers: glass, porcelain
    series: CYR## CY##{@,@@}#[0-9R]#@ M23269
    examples:
      - {part_number: CYR10C101J}

  paper_capacitor:
    title: paper capacitor
    parent: capacitor
    qualifiers: paper
    series: PME2[679]# P409 CQR##
    examples:
      - {part_number: PME271M610MR30}

  silicon_capacitor:
    title: silicon or thin-film chip capacitor
    parent: capacitor
    words: thin film capacitor, silicon capacitor, cap thin film, cap silicon, MOS capacitor
    examples:
      - {description: Thin film capacitor 1pF 0402}

  film_capacitor:
    title: plastic film capacitor
    parent: capacitor
    words: film capacitor, cap film, folienkondensator, 薄膜电容, フィルムコンデンサ, 薄膜電容, 安规电容, 聚丙烯电容, 涤纶电容
    qualifiers: >-
      film, polyester, polypropylene, polycarbonate, MKP, MKS, MKT, FKP, FKS, PPS, PET, PEN, CBB, mylar, VAC X1,
      VAC X2, folie, пленочный, poliéster, poliestere, polypropylène, polipropileno, polipropilene, película
    series: >-
      ECQ~[EUVBP] ECW~[FHU] ECH~U ECP~U B32### MK[PST]{#,-#} FK[PS]# R{46,47,60,66,71,73,75,76,82}[0-9A-Z]@#### BFC2###
      F86#@ PHE### C4A[EQFT] CBB## 890#########$ {CFR,CHR,CRH}## M39022 M83421
    details:
      - {words: "polypropylene, MKP, FKP, CBB", series: "MKP FKP ECW~[FH] CBB R{46,75,76}", set: {dielectric: polypropylene}}
      - {words: "polyester, PET, MKS, MKT, FKS, mylar", series: "MK[ST] FKS ECQ~E R{60,66,82}", set: {dielectric: polyester}}
      - {words: PPS, series: ECH~U, set: {dielectric: PPS}}
      - {words: PEN, series: ECW~U, set: {dielectric: PEN}}
      - {words: "PTFE, teflon", set: {dielectric: PTFE}}
      - {words: polycarbonate, set: {dielectric: polycarbonate}}
    examples:
      - {description: CAP FILM 0.1UF 10% 275VAC RADIAL MKP, gives: {rated_voltage: 275, dielectric: polypropylene}}

  ceramic_capacitor:
    title: ceramic capacitor
    parent: capacitor
    words: >-
      MLCC, X5R, X6S, X7R, X7S, X7T, X8R, Y5V, Z5U, C0G, COG, NP0, NPO, kerko, keramikkondensator, 陶瓷电容, 瓷片电容,
      セラミックコンデンサ, vielschichtkondensator, 陶瓷電容, 独石电容, 積層セラミック
    qualifiers: cer, ceramic, keramik, céramique, cerámico, ceramico, керамический
    footprints: C-DISC
    series: >-
      {GRM,GCM,GRT,GCJ,GRJ,GJM,GQM,GCD,KRM,LLL}## G[RCJQ][MTJ]<short_size>?<murata_dielectric>
      G[RCJQ][MTJ]?????<volts><pF>@ GA[23]### RDE[57CR] DE[126][12BEF] C<metric_size><dielectric>
      C<metric_size><dielectric><volts><pF> C<metric_size>{JB,CH} CGA#@#<dielectric><volts><pF> CGA#@#
      {FG,FK,FA}##<dielectric> CL<short_size><samsung_dielectric><pF> CL##@<pF>@<samsung_volts>
      {CC,AC,CQ}<size>@@<dielectric> {CC,AC,CQ}<size>@@<dielectric><yageo_volts>B@<pF> CC<size> C<size>[CXS]<pF>@
      C<size>[CXS]???@<kemet_volts><kemet_dielectric> C3[1-5]#C<pF> <size><avx_volts><avx_dielectric><pF>@
      <size><walsin_dielectric><pF>@<volts3> [AJLETGUHQ][MW][KF]{042,063,105,107,212,316,325,432} VJ<size>@<pF>
      885#########$ TCC<size> K###@##<dielectric> {100,500,250,251}R##[SWNX] 600[SFL]<pF> {CKR,CCR,CDR}##
      CK##@@#[0-9R]#@ M39014 M55681 M123A CS<size>@@<dielectric> NMC<size> GMC##<dielectric> MC<size>[BNX]<pF>
      CGA<size> M[SABCL]AS[A-Z]### {SH,MT,RF}##[BNX]<pF> ECJ~[0-4Z][A-Z] KGM## KAM## LD0[2-6]#@ {202,302,501}R##
      CBR0[2-8]C
    details:
      - {words: "C0G, COG, NP0, NPO", set: {dielectric: C0G}}
      - {words: X5R, set: {dielectric: X5R}}
      - {words: X6S, set: {dielectric: X6S}}
      - {words: X7R, set: {dielectric: X7R}}
      - {words: X7S, set: {dielectric: X7S}}
      - {words: X7T, set: {dielectric: X7T}}
      - {words: X8R, set: {dielectric: X8R}}
      - {words: Y5V, set: {dielectric: Y5V}}
      - {words: Z5U, set: {dielectric: Z5U}}
      - {words: "soft termination, flexible termination, flexiterm, soft term", series: "GCJ GRJ C<size>X###", set: {termination: flexible}}
    examples:
      - {part_number: GRM188R71H104KA93D, gives: {capacitance: 100 nF, rated_voltage: 50, dielectric: X7R, package: "0603"}}
      - {part_number: CL05A105KA5NQNC, gives: {capacitance: 1 uF, rated_voltage: 25, dielectric: X5R, package: "0402"}}
      - {part_number: C0805C103K5RACTU, gives: {capacitance: 10 nF, rated_voltage: 50, dielectric: X7R}}
      - {description: 贴片陶瓷电容 100nF 50V 0402, gives: {capacitance: 100 nF, mounting: surface}}
