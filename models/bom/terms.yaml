# Pieces of pattern and tables of codes that users' classifier files may use, as <name> and {group|name}.
# Files that were written for earlier versions rely on them, so none is ever changed. The shipped kinds do not use them.
format: 1

terms:
  number: (?:\d+(?:[.,]\d+)?|\.\d+)
  start: (?<![\w.,/])
  chip: (?:01005|0201|0402|0603|0805|1206|1210|1812|2010|2220|2512)
  capacitance: ^(?:<number> ?(?:[pnuμ]F?|mF)|\d*[pnuμ]\d+F?)\b
  marked_resistance: ^(?:<number> ?[kM]|\d+[rkm]\d*)(?:$|[ ,/;(])
  resistance: ^(?:<number> ?[kmuμ]? ?(?:R|E|ohms?|Ω)?|\d*[rkm]\d+)(?:$|[ ,/;(])
  frequency: <start><number> ?[kM]Hz\b
  outline: (?:[HVTWUXMQDESPLOF]{0,3}(?:SOP|SOIC|QFPN?|QFN|DFN|SON|LGA|CSP|DIP|DIL|LCC)|SO|MLF|MLP|[A-Z]{0,3}BGA)
  integrated: >-
    \b(?:(?<!A )ICs?|microcircuit|MCU|SoC|drivers?|drvr|controllers?|ctrlr|regulators?|reg|LDO|amplifiers?|op ?-?amps?|converters?|comparators?|transceivers?|supervisor|monitor|multiplexer|mux|expander|charger|microcontroller|processor|sensor|generator|PLL|PHY|hub|buffer|translator|shifter|isolator|voltage reference|e-?fuse|UART)\b
  many_pins: (?<![a-z])<outline>[ -]?[1-9]\d+(?![.,]\d|P\d|x\d| ?mm)
  connector_words: >-
    \b(?:conn|connectors?|headers?|hdr|pin ?(?:header|socket|hd|head)|receptacle|rcpt|plug|jack|terminal|term ?block|terminalblock|d-?sub|RJ-?(?:11|12|45)|magjack|JST|IDC|FFC|FPC|U\.FL|BNC|micro ?SD|(battery|fuse)?holder|screw clamp|WAGO|Klemme|Stecker|Buchse|Stiftleiste|PINHD)(?![a-z])|连接器|排针|排母|端子
  connector_series: >-
    ^(?:DF\d\d?[A-Z]?-\d|FH\d\d[A-Z]?-|[BS]M?\d\d?B-(?:PH|XH|EH|ZR|SR|GH|VH|PA)|(?:BSH|BTH|QSH|QTH|QSE|QTE|FTSH?|TSW|SSW|SSQ|TSM|CLP|LSHM|ERM8|ERF8)-?\d|HR9\d{5}|XT[369]0|USB4\d{3}|TYPE-C)
  led_words: (?<![a-z])(?:LEDs?(?![a-z])|LEDCHIP|CHIPLED|light.emitting)
  protection: >-
    \b(?:TVS|ESD|transient|varistor|MOV|suppressor)(?![a-z])|^(?:SM[ABCDF]J?\d|P[46](?:KE|SM)|1\.5(?:KE|SMC)|[PT]?ESD|CDSO[DT]\d+C?-T|SP[0-4]\d{3}|PGB\d|PSM712|USBLC|PRTR|SRV05|TPD\dE|SMDA\d\d|S\d\dK\d{3}|RCLAMP|NUP\d|SM712|\d\dD\d{3}K)
  schottky: \b(?:schottky|rectifier)|^(?:MBR|SS\d\d|SK\d\d|PMEG|STPS|B[1-5]\d0[A-Z-]|B58\d\d|1N(?:400|540|581|582)\d|S[1-3][ABDGJM]\b|M7$|RB\d{3}|DFLS|NSR\d|CDB[A-Z]|MB\d+[SF]\b|DB10\d|[GK]B[PUJ]\d|ABS\d)|\bbridge rect
  zener: \bzener|^(?:BZ[XTVG]|MM[SB3-5]Z|1N(?:47|52|53|59)\d\d|1SM[AB]59|PDZ|UDZ|ZMM|ZP[DY])
  fast: \b(?:ultra.?fast|fast rec\w*)|^(?:UF400|US[12][A-M]|ES[1-3][A-J]|MUR|STTH|FR[1-3]0\d|RS1[A-M])
  small_diode: \bswitching\b|(?:<jan>|^)(?:1N(?:4148|914|4448)|LL4148|BA[VSWT]\d|MMBD|1SS\d)
  jan: ^JAN(?:S|TXV|TX)?
  polarized: >-
    \b(?:alum\w*|elec|electrolytic|elko|elco|e-?cap|CP|CPOL\S*|C POLAR\S*|(?<!non-)(?<!non )polari[sz]ed|CAPAE\S*|CAPPR\S*)(?![a-z])|CAP-(?:SMD|TH) B?D\d|^(?:EE[EHUV]-?|ECA-?\d|U[A-Z]{2}\d[A-Z]\d{3})
  surface: (?<!\d)<chip>(?!\d)|^(?:201|402|603|805)$|\b(?:SM[DT]|chip)\b|\b(?:RES|CAP)C\d{4}
  leaded: \b(?:THT?|axial|radial|disc|through.hole)\b|AXIAL|\b02\d\d/\d|^RAD-?0\.\d|^C\d{3}-\d{3}X\d{3}
  trimmer_series: ^3(?:296|362|386|224|314|266|006)[A-Z]
  real_part: >-
    <integrated>|\b(?:NTC|PTC|thermistor|resistor|capacitor|transformer|inductor|fuses?|crystal|diode|transistor|relay|switch|fan|[FS]RAM)\b
  power_outline: >-
    \b(?:TO-?(?:3P?|126|220|247|25[12]|26[23])(?!\d)|D2?PAK|DDPAK|Power ?(?:PAK|DI|FLAT)|LFPAK|SO-?8 ?FL|T[SD]S?D?SON|DirectFET|[PV]?[DQ]FN-?8? ?\(?5 ?x ?6)

codes:
  watts_by_size: {"201": .05, "402": .063, "603": .1, "805": .125, "1206": .25, "1210": .5, "1812": .75, "2010": .75, "2512": 1}
  watts_by_metric_size: {"0603": .05, "1005": .063, "1608": .1, "2012": .125, "3216": .25, "3225": .5, "5025": .75, "6332": 1, "6432": 1}
  volts: {0G: 4, 0J: 6.3, 1A: 10, 1C: 16, 1E: 25, 1V: 35, 1H: 50, 1J: 63, 2A: 100, 2D: 200, 2E: 250, 2J: 630}
  pins_by_outline: {"23": 3, "89": 3, "143": 4, "223": 4, "323": 3, "353": 5, "363": 6, "523": 3, "553": 5, "563": 6}
  capacitor_specification: {"39014": CKR, "39003": CSR, "39006": CLR, "39018": CUR, "39022": CHR, "83421": CRH, "23269": CYR, "55681": CDR, "55365": CWR, "123": CKR}
  resistor_specification: {"55342": RM, "83401": RZ, "39007": RWR, "39008": RCR, "39009": RER, "39017": RLR, "55182": RNR, "39005": RBR, "39015": RTR, "39035": RJR}
  contact_forms: {1P1T: SPST, 1P2T: SPDT, 2P1T: DPST, 2P2T: DPDT}
