# Packages, shared by all families. Hyphens, spaces and letter case in a name do not matter.
# Without `pins`, the number beside the name gives them: SOIC-8 or 8SOIC. With `pins`, it may: SOT-23-5.
# `suggests` is the family that a part in this package most often belongs to.
format: 1

packages:
  # Chips, by their size in inches. A spreadsheet turns 0402 into 402, which is read only as a whole footprint.
  "01005": {outline: chip, mounting: surface, aliases: "0402Metric {RES,CAP,IND}C0402"}
  "0201": {outline: chip, mounting: surface, aliases: "0603Metric {RES,CAP,IND}C0603", footprint: "201"}
  "0402": {outline: chip, mounting: surface, aliases: "1005Metric {RES,CAP,IND}C1005", footprint: "402"}
  "0603": {outline: chip, mounting: surface, aliases: "1608Metric {RES,CAP,IND}C1608", footprint: "603"}
  "0805": {outline: chip, mounting: surface, aliases: "2012Metric {RES,CAP,IND}C2012 {RES,CAP,IND}C2013", footprint: "805"}
  "1206": {outline: chip, mounting: surface, aliases: "3216Metric {RES,CAP,IND}C3216"}
  "1210": {outline: chip, mounting: surface, aliases: "3225Metric {RES,CAP,IND}C3225"}
  "1812": {outline: chip, mounting: surface, aliases: "4532Metric {RES,CAP,IND}C4532"}
  "2010": {outline: chip, mounting: surface, aliases: "5025Metric RESC5025"}
  "2220": {outline: chip, mounting: surface, aliases: "5750Metric CAPC5750"}
  "2512": {outline: chip, mounting: surface, aliases: "6332Metric RESC6332 RESC6432"}
  EIA-3216: {outline: moulded_chip, mounting: surface, aliases: CAPMP3216}
  EIA-3528: {outline: moulded_chip, mounting: surface, aliases: CAPMP3528 1411}
  EIA-6032: {outline: moulded_chip, mounting: surface, aliases: CAPMP6032 2312}
  EIA-7343: {outline: moulded_chip, mounting: surface, aliases: CAPMP7343 EIA-7361 2917}

  # Diodes
  SOD-80: {outline: melf, mounting: surface, pins: 2, power_class: low, sealing: hermetic, suggests: diode, aliases: MiniMELF LL-34 DO-213AA MicroMELF QuadroMELF}
  SOD-87: {outline: melf, mounting: surface, pins: 2, power_class: medium, sealing: hermetic, suggests: diode, aliases: MELF LL-41 DO-213AB}
  SOD-123: {outline: small_discrete, mounting: surface, pins: 2, power_class: low, suggests: diode}
  SOD-123F: {outline: flat_lead, mounting: surface, pins: 2, power_class: low, suggests: diode, aliases: SOD-123FL SOD-123W SOD-123HE DO-219 PowerDI123}
  SOD-128: {outline: flat_lead, mounting: surface, pins: 2, power_class: medium, suggests: diode, aliases: SMAF SMBF DO-221}
  SOD-323: {outline: small_discrete, mounting: surface, pins: 2, power_class: low, suggests: diode, aliases: SC-76 SC-90}
  SOD-523: {outline: small_discrete, mounting: surface, pins: 2, power_class: low, suggests: diode, aliases: SC-79 SOD-723 SOD-923}
  SOD-882: {outline: no_lead, mounting: surface, pins: 2, power_class: low, aliases: SOD-962 DFN1006 DFN0603 X1SON}
  SMA: {outline: c_lead, mounting: surface, pins: 2, power_class: medium, suggests: diode, aliases: DO-214AC DO-214}
  SMB: {outline: c_lead, mounting: surface, pins: 2, power_class: medium, suggests: diode, aliases: DO-214AA}
  SMC: {outline: c_lead, mounting: surface, pins: 2, power_class: medium, suggests: diode, aliases: DO-214AB}
  TO-277: {outline: tab, mounting: surface, pins: 3, power_class: medium, suggests: diode, aliases: PowerDI5 SMPC CFP15}
  DO-35: {outline: axial, mounting: through_hole, pins: 2, power_class: low, suggests: diode, aliases: DO-34 DO-7 DO-204AH SOD-27}
  DO-41: {outline: axial, mounting: through_hole, pins: 2, power_class: medium, suggests: diode, aliases: DO-204AL SOD-81}
  DO-15: {outline: axial, mounting: through_hole, pins: 2, power_class: medium, suggests: diode, aliases: DO-204AC}
  DO-201: {outline: axial, mounting: through_hole, pins: 2, power_class: medium, suggests: diode, aliases: DO-27}
  DO-4: {outline: screwed, mounting: chassis, pins: 2, power_class: high, sealing: hermetic, suggests: diode, aliases: DO-5 DO-203}

  # Transistors and small microcircuits
  SOT-23: {outline: small_discrete, mounting: surface, pins: 3, power_class: low, aliases: TO-236 SC-59 SOT-346 TSOT-23 TSOT SSOT SuperSOT}
  SOT-23-5: {outline: small_discrete, mounting: surface, pins: 5, power_class: low, aliases: SOT-25 SOT-753 SC-74A TSOT-23-5 TSOT-25 TSOP-5}
  SOT-23-6: {outline: small_discrete, mounting: surface, pins: 6, power_class: low, aliases: SOT-26 SOT-457 SC-74 TSOT-23-6 TSOT-26 TSOP-6}
  SOT-143: {outline: small_discrete, mounting: surface, pins: 4, power_class: low, aliases: TO-253}
  SOT-323: {outline: small_discrete, mounting: surface, pins: 3, power_class: low}
  SC-70: {outline: small_discrete, mounting: surface, power_class: low}
  SOT-343: {outline: small_discrete, mounting: surface, pins: 4, power_class: low, aliases: SC-82 SC-70-4}
  SOT-353: {outline: small_discrete, mounting: surface, pins: 5, power_class: low, aliases: SC-88A SC-70-5}
  SOT-363: {outline: small_discrete, mounting: surface, pins: 6, power_class: low, aliases: SC-88 SC-70-6}
  SOT-523: {outline: flat_lead, mounting: surface, pins: 3, power_class: low, aliases: SOT-416 SOT-490 SOT-663 SOT-723 SC-75 SC-89}
  SOT-553: {outline: flat_lead, mounting: surface, pins: 5, power_class: low, aliases: SOT-665 SOT-953}
  SOT-563: {outline: flat_lead, mounting: surface, pins: 6, power_class: low, aliases: SOT-666 SOT-963}
  SOT-583: {outline: flat_lead, mounting: surface, pins: 8, power_class: low}
  SOT-883: {outline: no_lead, mounting: surface, pins: 3, power_class: low, aliases: DFN1006-3}
  SOT-89: {outline: tab, mounting: surface, pins: 3, power_class: medium, aliases: TO-243 SC-62}
  SOT-223: {outline: tab, mounting: surface, pins: 4, power_class: medium, aliases: TO-261 SC-73}
  TO-92: {outline: inline, mounting: through_hole, pins: 3, power_class: low, aliases: TO-226 SOT-54}
  TO-18: {outline: can, mounting: through_hole, pins: 3, power_class: low, sealing: hermetic, aliases: TO-46 TO-52 TO-72 TO-206}
  TO-39: {outline: can, mounting: through_hole, pins: 3, power_class: medium, sealing: hermetic, aliases: TO-5 TO-205}
  TO-99: {outline: can, mounting: through_hole, pins: 8, power_class: low, sealing: hermetic, aliases: TO-78}

  # Power packages
  TO-126: {outline: tab, mounting: through_hole, pins: 3, power_class: high, aliases: TO-225 SOT-32 TO-202}
  TO-220: {outline: tab, mounting: through_hole, pins: 3, power_class: high, aliases: ITO-220 SOT-78 SOT-82 ISOWATT Pentawatt}
  TO-247: {outline: tab, mounting: through_hole, pins: 3, power_class: high, aliases: TO-218 TO-264 TO-3P TO-3PN TO-3PF TO-274}
  TO-251: {outline: tab, mounting: through_hole, pins: 3, power_class: high, aliases: IPAK I2PAK TO-262}
  TO-252: {outline: tab, mounting: surface, pins: 3, power_class: high, aliases: DPAK D-PAK SOT-428 SC-63}
  TO-263: {outline: tab, mounting: surface, pins: 3, power_class: high, aliases: D2PAK DDPAK H2PAK SOT-404 D3PAK TO-268}
  TO-3: {outline: can, mounting: chassis, pins: 3, power_class: high, sealing: hermetic, aliases: TO-204 TO-66 TO-254 TO-257}
  SOT-227: {outline: screwed, mounting: chassis, pins: 4, power_class: high, aliases: ISOTOP miniBLOC}
  TOLL: {outline: no_lead, mounting: surface, pins: 8, power_class: high, aliases: HSOF HPSOF PSOF}
  LFPAK: {outline: tab, mounting: surface, pins: 5, power_class: high, suggests: transistor, aliases: LFPAK33 LFPAK56 LFPAK88 SOT-669 SOT-1210}
  PowerSON:
    {outline: no_lead, mounting: surface, pins: 8, power_class: high, suggests: transistor,
     aliases: TDSON TSDSON SuperSO8 Power-SO8 PowerSO-8 PowerPAK PPAK PowerFLAT PowerDI3333 PowerDI5060 SO-8FL Power33 Power56 PQFN PDFN VSONP DFN5x6 DFN3x3 TSON SOP-Advance HSMT}
  DirectFET: {outline: no_lead, mounting: surface, pins: 3, power_class: high, suggests: transistor, aliases: CanPAK}

  # Microcircuits
  DIP: {outline: inline, mounting: through_hole, suggests: microcircuit, aliases: PDIP DIL SDIP SPDIP}
  CERDIP: {outline: inline, mounting: through_hole, sealing: hermetic, suggests: microcircuit, aliases: CDIP SBDIP GDIP}
  SIP: {outline: inline, mounting: through_hole, aliases: SIL Multiwatt ZIP}
  SOIC: {outline: gull_wing, mounting: surface, power_class: medium, suggests: microcircuit, aliases: "SO SOP {H,E,P,W,N}SOP {H,W,N}SOIC SOICN SOICW SOL SOW HSO PowerSO SOIJ"}
  SSOP: {outline: gull_wing, mounting: surface, suggests: microcircuit, aliases: QSOP HSSOP PowerSSO VSOP}
  TSSOP: {outline: gull_wing, mounting: surface, suggests: microcircuit, aliases: HTSSOP ETSSOP TVSOP}
  MSOP: {outline: gull_wing, mounting: surface, suggests: microcircuit, aliases: VSSOP HVSSOP HMSOP EMSOP uMAX uSOP MiniSO}
  TSOP: {outline: gull_wing, mounting: surface, suggests: microcircuit, aliases: TSOP-I TSOP-II TSOPII TSOPI STSOP}
  SOJ: {outline: j_lead, mounting: surface, suggests: microcircuit}
  PLCC: {outline: j_lead, mounting: surface}
  LQFP: {outline: gull_wing, mounting: surface, suggests: microcircuit, aliases: "QFP {T,V,HT,HL,E,EL,ET,LF}QFP"}
  PQFP: {outline: gull_wing, mounting: surface, suggests: microcircuit, aliases: MQFP}
  CQFP: {outline: gull_wing, mounting: surface, sealing: hermetic, suggests: microcircuit, aliases: CERQUAD}
  CERPACK: {outline: gull_wing, mounting: surface, sealing: hermetic, suggests: microcircuit, aliases: CFP Flatpack}
  CLCC: {outline: no_lead, mounting: surface, sealing: hermetic, suggests: microcircuit, aliases: LCCC}
  QFN: {outline: no_lead, mounting: surface, suggests: microcircuit, aliases: "{V,W,T,U,X,H,HV,HW,DHV,VF,UF,L,A,UT,X2}QFN {VF,UF,V}QFPN LFCSP MLF MLP MLPQ LLP LCC"}
  DFN: {outline: no_lead, mounting: surface, suggests: microcircuit, aliases: "SON {V,W,U,X,HV,HW,X2}SON {T,U,W,V,X,O}DFN UFDFPN"}
  LGA: {outline: no_lead, mounting: surface, suggests: microcircuit, aliases: "{H,V,T,VF,TF,O}LGA"}
  BGA: {outline: grid_array, mounting: surface, suggests: microcircuit, aliases: "{P,F,FT,FP,L,LB,T,MAP,HS}BGA"}
  FCBGA: {outline: grid_array, mounting: surface, suggests: microcircuit}
  fine-pitch BGA: {outline: grid_array, mounting: surface, suggests: microcircuit, aliases: "{TF,LF,VF,UF,WF,NF,CA,CS,CSP,UC,U,V,M,TW}BGA"}
  CBGA: {outline: grid_array, mounting: surface, sealing: hermetic, suggests: microcircuit}
  CCGA: {outline: grid_array, mounting: surface, sealing: hermetic, suggests: microcircuit}
  CPGA: {outline: grid_array, mounting: through_hole, sealing: hermetic, suggests: microcircuit}
  WLCSP: {outline: grid_array, mounting: surface, suggests: microcircuit, aliases: CSP WLP WCSP DSBGA UCSP}
