# Which model a BOM line is, and which inputs its text gives. docs/reference/classifier.md explains the format.
# Patterns ignore letter case and see "_" as a space. ^ and $ are the ends of a cell.
# Nothing here is a handbook value: `set` is what the text says, and `guess` is marked as a guess in every result.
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

# The first family that matches decides. Text that agrees with the designator comes first, then text alone, and
# last a designator alone.
families:
  # Things on a BOM that are not parts.
  - name: fiducial
    when: [{designator: [FID, FD, FM]}, {text: \b(fiducial|passmarke)}]
    unless: [{text: <real_part>}]
    skip: A fiducial, not a part.
  - name: mounting hole
    when:
      - text: \b(mount(ing)?|mtg|tooling|screw) ?-?hole|^(M[\d.]+ )?hole\b|\bmount(ing)?[ -]pad
      - designator: [MH, HOLE, MTG]
    unless: [{text: <connector_words>|<real_part>|\bpot\w*}, {words: \bwith\b.*holes}, {designator: [R, C, L, D, Q, T, K, F]}]
    skip: A hole, not a part.
  - name: test point
    when: [{designator: [TP]}, {text: '(^|:)(PC |conn )?test ?-?(point|pad)'}]
    skip: A test point, which has no function in service.
  - name: artwork
    when:
      - designator: [LOGO, NT, SJ]
      - text: \b(logo|net ?-?tie|solder ?-?(jumper|bridge)|trace jumper|(SMT|SMD)-jumper)|(^|:)((wire|solder) ?-?pad|solder ?wire)
      - footprint: ^SJ( (\d|open|closed)|$)
    unless: [{designator: [R, C, L, D, LED, Q, IC, SW]}, {text: '<integrated>|<led_words>|\b(NTC|thermistor|jack)\b'}]
    skip: Copper or printing on the board, not a part.
  - name: drawing frame
    when: [{designator: [FRAME]}, {description: '^schematic frame'}]
    skip: The frame of a drawing, not a part.
  - name: bare board
    when: [{designator: [PCB, PWB]}, {words: '^(bare |blank )?(PCB|PWB|printed (circuit|wiring) board)($|,| rev| \d)'}]
    skip: The bare board, which is rated by the `board` entry of a project file.
  - name: hardware
    when:
      - designator: [HS, MP, MECH, SCREW, STANDOFF]
      - words: ^(M[\d.x]+(mm)? )?((machine|mach|hex|round|flat|lock|nylon|brass) )?(screw|bolt|nut|washer|stand-?off|spacer|heat ?sink|enclosure|label|bumper|rubber f[oe]+t|(RF|EMI) shield|knob|key ?cap|light ?pipe)s?\b
    unless:
      - text: <connector_words>
      - designator: [U, IC, Q, J, P, CN, R, RV, VR, SW]
      - {designator: [HS, MP], words: '\b(sensor|fan)\b'}
    skip: Mechanical hardware, for which the handbook has no rate.
  - name: material
    when: [{words: '^(solder( paste)?|flux|adhesive|epoxy|conformal coat\w*|thermal (paste|grease|compound)|heat.?shrink|(hook.?up )?wire)($|,| \d)'}]
    unless: [{text: '<connector_words>|\bwound'}]
    skip: A material, not a part.
  - name: empty place
    when: [{designator: [R, C, L, FB], value: '^(open|NL|NU|none|not used)$'}]
    skip: "Not fitted (DNP): its value says that the place is empty."

  - name: military capacitor
    when:
      - identifier: ^(?P<style>CKR|CCR|CDR|CSR|CWR|CLR|CMR|CYR|CUR|CFR|CHR|CQR|CRH)\d\d(?!\d\d)
      - {identifier: '^(?P<style>CK|CM|CY)\d\d[A-Z]{1,2}\d[\dR]\d[A-Z]'}
    model: capacitor
    set: {style: "{style}"}
  - name: military capacitor by specification
    when: [{identifier: '^M(?P<number>39014|39003|39006|39018|39022|83421|23269|55681|55365|123(?=A))'}]
    model: capacitor
    set: {style: "{number|capacitor_specification}"}
  - name: military resistor
    when:
      - identifier: ^(?P<style>RN[CRN]|RLR|RCR|RWR|RER|RBR|RTR|RJR)\d\d(?!\d)
      - identifier: ^(?P<style>RN|RL|RW|RE)\d\d[A-Z]\d[\dR]{2,3}
    model: resistor
    set: {style: "{style}"}
  - name: military resistor by specification
    when: [{identifier: '^[MD](?P<number>55342|83401|39007|39008|39009|39017|55182|39005|39015|39035)'}]
    model: resistor
    set: {style: "{number|resistor_specification}"}
  - name: military connector
    when: [{identifier: '^(D38999|MS3[14]\d\d|MS27[46]\d\d|M24308|M83513|M55302|M39012)'}]
    model: connector
    set: {quality: MIL-SPEC}

  # A connector's value is often the name of what plugs into it.
  - name: connector
    when:
      - designator: [J, P, CN, CON, CONN, JP, X, XS, XP, H, HDR, TB, SV]
        footprint: <connector_words>|<connector_series>|^0?[1-4]x\d{1,3}\b(?![.,]\d| ?mm)
    model: connector

  # Parts that borrow the designator, value or footprint of a resistor, capacitor or coil.
  - name: ferrite bead
    when:
      - designator: [FB, FER, BEAD]
      - text: \bferrite.?(bead|chip)|\bbead\b|^ferrite$|^(BLM\d\d|BK\d{4}[A-Z]{2}|FB<chip>|MMZ\d{4}|MPZ\d{4})
    unless: [{text: <integrated>|<connector_words>}, {designator: [C, J, CN]}]
    model: coil
    guess: {type: fixed}
  - name: fuse
    when:
      - text: (^|:)(poly)?fuse|\bfuses\b|\b(polyfuse|polyswitch|resettable|PPTC|PTC reset)|^MF-[A-Z]*\d|^\d{4}L\d{3}
      - {designator: [F, FU, PF], text: '\bfuse|\bPTC\b|\d ?m?A\b'}
    unless: [{text: '<integrated>|^fuse ?(holder|clip|block)'}, {designator: [LED, J, P]}]
    model: fuse
  - name: varistor
    when: [{text: '\bvaristor|\bMOV\b|^RV Disc'}, {designator: [MOV, VDR]}]
    model: diode
    set: {type: transient_suppressor}
  - name: supercapacitor
    when: [{text: '\b(super ?-?cap|ultracap|EDLC|CAP SUPER)'}, {designator: [C], value: '^<number> ?F\b'}]
    unless: [{text: <integrated>}]
    unresolved: The handbook has no model for a supercapacitor.
  - name: photoresistor
    when: [{text: '\b(photo ?(resistor|cell)|LDR)\b|\bR Photo'}]
    unresolved: The handbook has no model for a photoresistor.
  - {name: potentiometer, when: [{designator: [P, POT], text: '\b(potentiometer|trim(pot|mer))'}], model: resistor}
  - name: resistor
    when:
      - {designator: [R, RN, RA, RP, RT, RV, VR, RS], value: <resistance>}
      - {designator: [R, RN, RA, RP], description: <marked_resistance>}
      - {designator: [R, RN, RA, RP, RT], text: '\b(res|resistor|shunt)(?![a-z])|\d ?[km]?(ohm|Ω)'}
      - description: ^(res|resistors?|thermistor|potentiometer|trimpot|pot|widerstand|trimmer \S+ ?ohms?)(?![a-z])|^R([- ](EU|US|Small|Pack|Array|Network)|$)
      - {text: '\b(thermistor|NTC|potentiometer|trimpot)s?(?![a-z])|<trimmer_series>|电阻'}
    unless: [{words: '\b(ICs?|digital|dgtl|digi ?pot|charger|controller|converter)\b'}, {designator: [J, P, CN]}]
    model: resistor
  - name: capacitor
    when:
      - {designator: [C, CP, CE, EC, CV, VC], value: <capacitance>}
      - {designator: [C, CP, CE, EC, CV, VC], text: '\b(cap|capacitor|MLCC)(?![a-z])|\d ?[pnuμ]F\b|电容'}
      - description: ^(cap|capacitors?|MLCC|kondensator)(?![a-z])|^C([- ](EU|US|Small|Polarized)|$)
    unless: [{words: '\bcap(acitive)? (touch|sens)'}]
    model: capacitor

  # What the handbook lacks. A maker's rate is the way out.
  - name: battery
    when: [{designator: [BT, BAT, BATT]}, {words: '^(battery|batt|coin cell|CR\d{4}( battery|$))\b'}]
    unless: [{text: '<integrated>|<connector_words>|holder|retainer|\bclip|PinHeader'}, {designator: [J, P, CN, U, IC, D, Q, SW]}]
    unresolved: The handbook has no model for a battery.
  - name: antenna
    when: [{designator: [ANT, AE]}, {text: \bantenna}]
    unless: [{text: '<integrated>|<connector_words>|\b(SMA|module|balun|switch)\b|^ESP'}, {designator: [L, J]}]
    unresolved: The handbook has no model for an antenna.
  - name: sounder or microphone
    when: [{designator: [BZ, LS, SPK, MIC, BUZ, BUZZER]}, {text: '\b(buzzer|speaker|microphone|sounder)'}]
    unless: [{text: <integrated>|<connector_words>}, {designator: [R, Q, D, J, P]}]
    unresolved: The handbook has no model for a buzzer, speaker or microphone.
  - name: display module
    when: [{text: '\b(LCD|OLED|TFT|e-?paper|VFD)(?![a-z])'}]
    unless: [{text: '<integrated>|<connector_words>|\b<outline>'}, {designator: [J, P, CN]}]
    unresolved: The handbook has no model for this kind of display.
  - name: gas discharge tube
    when: [{text: '\b(GDT|gas discharge|spark ?gap)'}]
    unresolved: The handbook has no model for a surge arrester.
  - name: assembly
    when:
      - words: ^(arduino|raspberry ?pi|teensy|nucleo|feather|pro ?micro|wemos|nodemcu|CCA,|cable)|\b(XIAO|breakout|DevKit\w*)\b|^DC DC CONVERTER|\bdriver carrier|\bdev(elopment)? board|^RPi Pico|^(HLK-|IRM-\d\d-|R-78[A-Z\d]|PD[MS]E\d-|[ABF]\d{4}X?[STD]-\dW|R[12]S[EX]?-\d|TE[NL] ?\d+-\d{4}|TMR ?\d-|TSR ?\d-\d)|^isolated DC.?DC converters?\b(?!.*\bIC)|\b(AC.?DC|DC.?DC|power|GPS|GNSS|LoRa|LTE|GSM|compute) (converter )?module
      - footprint: '(^|:)Converter (AC|DC)DC|^Module:'
    unless: [{text: <connector_words>}, {designator: [J, P, CN]}]
    unresolved: It is an assembly of several parts, which no one model covers.
  - name: sensor module
    when: [{identifier: '^(DHT-?[12]\d|AM23\d\d|MQ-?\d|HC-SR\d|SSD1306$)'}]
    unless: [{designator: [J, P, CN]}]
    unresolved: It is an assembly of several parts, which no one model covers.

  - name: socket
    when: [{words: '\b(IC|DIP|DIL|PLCC|PGA|relay|tube)[ -]?\d*[ -]?socket|\bsocket,? (IC|DIP|PLCC)|\bIC DIP SOCKET'}]
    model: socket
  - name: connector
    when:
      - designator: [J, P, CN, CON, CONN, JP, X, XS, XP, H, HDR, USB, TB, SV, K, ST, BT]
        text: <connector_words>|<connector_series>|\bUSB|\bSMA\b|\b0?[1-4]x\d{1,3}\b(?![.,]\d| ?mm)
      - description: ^(conn|connector|header|hdr|receptacle|terminal block|term block|pin header)\b
      - footprint: ^(Connector|TerminalBlock|PinHeader|PinSocket|CONN-|HDR|RJ-?45|IDC|JST|USB[ -](A|B|C|Micro|Mini))
      - identifier: <connector_series>
    unless: [{text: '\b(crystal|xtal|oscillator|relay)\b'}]
    model: connector
  - {name: connector by its designator, when: [{designator: [J, CN, CON, CONN]}], model: connector, uncertain: true}
  - name: oscillator
    when: [{text: '\b(oscillator|osc|TCXO|VCXO|OCXO|XO)\b'}, {designator: [OSC, XO]}]
    unless:
      - text: <integrated>|\b(timer|RTC|MEMS)\b|(^|:)crystal\b(?! osc)
      - &large_chip {designator: [U, IC], footprint: <many_pins>}
    model: crystal
    uncertain: true
    note: An oscillator is rated as its crystal alone, without its circuit.
  - name: crystal
    when:
      - text: \b(crystal|xtal|quartz|quarz|resonator|HC-?49)
      - {designator: [Y, X, XT, XTAL, Q, QZ, G, ZQ], text: '<frequency>|^<number> ?[kM]$'}
    unless: [{text: '<integrated>|\b(RTC|clock|filter|trans\w*|NPN|PNP|\w*FET|liquid)\b|\bSOT-?\d|\bTO-?\d'}, *large_chip]
    model: crystal
  - name: solid state relay
    when: [{text: '\bsolid.state relay|\bSSR\b|\bphoto ?MOS|\b(AQ[YVW]\d{3}|CPC1\d{3}|G3VM|VO14\d\d|LH15\d\d|ASSR-\d)'}]
    model: solid_state_relay
    set: {type: solid_state}
  - name: relay
    when: [{text: '\brelay|^(G[2-6][A-Z]{1,2}-|SRD-\d|HF\d+F|HFD\d|T[QX]2(SA)?-|IM0\d[A-Z]|M39016)'}]
    unless: [{text: <integrated>}, {designator: [Q, T, D, LED]}, *large_chip]
    model: relay
    guess: {type: general_purpose}
  - name: optocoupler
    when: [{text: '\b(opto|photo)[ -]?(coupler|isolator|iso)|^(PC8[1-4]7|EL[38]\d7|LTV-?\d{3}|TLP\d{3}|[46]N\d{2,3}[A-Z]?$|HCPL|ACPL|MOC3\d{3}|SFH6\d\d|CNY17|PS2[5-8]\d\d|FOD\d{3}|H11[A-L]|VO\d{3}|ILD?\d{3})'}]
    model: optoelectronic
    set: {type: optoisolator}
  - name: photodetector
    when: [{text: '\bphoto ?(?P<kind>diode|transistor)'}]
    unless: [{text: '\b(IC|amplifier)\b'}]
    model: optoelectronic
    set: {type: "photo{kind}"}
  - {name: photodiode, when: [{identifier: '^(BPW[234]\d|SFH2\d\d)'}], model: optoelectronic, set: {type: photodiode}}
  - name: infrared emitter
    when: [{identifier: '^(TSAL|TSUS|VSMY)\d'}, {words: '\b(IR|infrared) emitter|^emitter IR\b'}]
    model: optoelectronic
    set: {type: infrared_led}
  - name: segment display
    when: [{text: '\b(7|seven|14|16)[ -]?seg'}]
    unless: [{text: '<integrated>|decoder'}]
    model: display
    guess: {characters: 1}
  - name: addressable LED
    when: [{text: '\b(WS281[2-5]|SK68\d\d|SK9822|APA10[2-6]|neopixel)'}]
    model: optoelectronic
    set: {type: led}
    note: An addressable LED is rated as one LED, without its other colours and its driver.
  - name: switch
    when:
      - {designator: [SW, S, BTN, PB, KEY, K, SA, SB], text: '\b(switch|sw|button|tact\w*|push\w*|toggle|slide|[SD]P[SD]T)(?![a-z])'}
      - words: ^(switch(es)?|tactile|push ?buttons?|SMD-button|rotary ?encoder)(?![a-z])|\bpush ?button|\b(toggle|tactile|slide|rocker|rotary|DIP) switch|\bcherry MX|^MX(Only)?[ -]|开关|按键
      - footprint: ^(Button Switch|SW[ -])
    unless: [{text: '<integrated>|\b(analog|load|ethernet|RF) switch'}, {designator: [R, C, D, Q, J, P, CN]}]
    model: switch
  - name: LED
    when:
      - text: <led_words>
      - designator: [LED, LD]
      - {designator: [D, DS], value: '^(red|green|blue|yellow|white|orange|amber|RGB|GRN|BLU|YEL|WHT)\b'}
      - identifier: ^(LTST-|LTL-|SML-|AP[THG]{1,3}[DBS]?\d{4}|XL-\d{4}|KT-<chip>|KP-\d{4}|WP710|L[GSYO] ?[LRQ]\d|150\d{3}[A-Z]S7)
    unless:
      - text: <integrated>|\b(\w*FET|NPN|PNP|laser|inductor)\b|\d ?[nuμm]H\b
      - designator: [R, C, J, P, CN, Q, SW]
      - *large_chip
    model: optoelectronic
  - {name: transformer, when: [{designator: [T, TR], text: \btransformer}], model: transformer}
  - {name: inductor, when: [{designator: [L], value: '^<number> ?[nuμm]H\b'}], model: coil, guess: {type: fixed}}
  - name: transformer
    when: [{text: '\b(transformer|xfmr|xfrmr|balun)|^HX?1\d{3}F?NL'}]
    unless: [{text: <integrated>}]
    model: transformer
  - name: filter
    when: [{words: '^(EMI |LC |ceramic )?filter\b|\b(EMI|feed.?thr\w+|LC|band.?pass|low.?pass) filter|^NFM\d\d'}]
    unless: [{text: '<integrated>|\b(SAW|choke|inductor)\b'}]
    model: filter
    guess: {type: ceramic_ferrite}
  - name: inductor
    when:
      - text: \b(inductors?|chokes?|fixed ind|CMC)(?![a-z])
      - value: ^(<number> ?[nuμm]H|\d*[nuμ]\d+H)\b
      - footprint: ^(IND-|IND[CMP]\d|L ?<chip>$)
      - {designator: [L], text: '\bferrite|\bcoil|\d ?[nuμm]H\b'}
    unless: [{text: <integrated>}]
    model: coil
    guess: {type: fixed}

  - name: thyristor
    when: [{text: '\b(thyristor|triac|SCR)\b|^(BT1[3-5]\d|BT[AB]\d\d|MCR\d\d|MAC\d|Z0[14]0\d)'}]
    unless: [{text: <integrated>}]
    model: thyristor
  - name: field effect transistor
    when: [{designator: [Q, T, M, VT], words: '\b(MOSFET|J?FET|[NP]-?MOS)s?(?![a-z])'}, {designator: [FET, MOSFET]}]
    unless: [{words: '\b((?<!A )IC|IGBT)\b'}]
    model: fet
  - name: bipolar transistor
    when: [{designator: [Q, T, VT], words: '\b(NPN|PNP|BJT)(?![a-z])'}]
    model: bipolar_transistor
  - name: IGBT
    when: [{text: \bIGBT}]
    unless: [{text: <integrated>}]
    unresolved: The handbook has no model for an IGBT.
  - name: field effect transistor
    when:
      - text: \b(MOSFET|J?FET|[NP]-?MOS|[NP][ -]?ch(an(nel)?)?)(?![a-z])
      - identifier: (<jan>|^)(2N(700[02]|3819|4416|545[7-9]|548[4-6]|67[5-9]\d)|J(11[1-3]|201|310)\b|MMBF|BF(245|256|862)|BSH\d|BSP\d{3}|BU[KZ]\d|CJ[23]\d{3}|FS8205|NDS\d|NX\d{3,4}[A-Z]|RQ\d[A-Z]\d|RU[MCE]\d{3}|SSM[36][JKN]|TSM\d{3}|TP[HN]\d|SQ[A-Z]{0,2}\d{3,4}[A-Z]?E|BSS(84|1[23]\d)|BS(170|250)|IR[FL][A-Z]{0,3}\d|AO[DN]?\d{3,4}|Si[A-Z]?\d{3,4}[A-Z]?D[A-Z]|SI23\d\d|DM[NPGT]\d|FD[A-Z]{1,2}\d{3}|FQ[A-Z]\d|N[TV][A-Z]{1,3}\d{1,4}[A-Z]|BS[CZ]\d{3}|CSD\d{5}|PSMN|PMV\d|IP[BDP]\d{2,3}[NPR]|ST[PDB]\d+N|2S[KJ]\d|ZXM[NP])
    # Under Q, a word such as "driver" says what the transistor is for.
    unless: [{designator: [U, IC, DA, DD, N, U$, D, VR, REG, ""], words: '<integrated>|\b(load|power) switch'}, {words: '\b(?<!A )ICs?\b'}, *large_chip]
    model: fet
  - name: bipolar transistor
    when:
      - text: \b(NPN|PNP|BJT|darlington)\b
      - identifier: (<jan>|^)(2N(2222|2907|2369|2219|2905|3055|390[46]|440[13]|5551|5401|3700|508[6-9]|4124|4126)|PN2222|PN2907|MMDT|[LM]?MUN\d|MBT\d{4}|UM[HDTX]\d|PUM[HDB]|BCR1\d\d|MMBT|PMBT|PZT|BC[PXV]?\d{2,3}|BD\d{3}|TIP\d|MJ[DE]\d|2S[ABCD]\d|SS?(8[05]50|901\d)|FMMT|DT[AC]1\d\d|PDT[AC]|PBSS|ZTX|MPSA)
    unless: [{designator: [U, IC, DA, DD, N, U$, D, VR, REG, ""], words: <integrated>}, {words: '\bULN2|\b(?<!A )ICs?\b'}, *large_chip]
    model: bipolar_transistor
  - {name: diode, when: [{designator: [D, CR], identifier: '<small_diode>(?<!switching)|^1N\d{3,4}'}, {identifier: ^TPD\dE}], model: diode}
  - name: diode
    when:
      - text: \bdiodes?(?![a-z])|<protection>|<schottky>|<zener>|<fast>|\bSOD-?\d|\bDO-?(35|41|201|214)
      - identifier: (<jan>|^)(1N\d{3,4}|LL4148|BA[VSWT]\d|MMBD|1SS\d)
    unless: [{words: '<integrated>|\blaser'}, {designator: [Q, R, C, L, J, P, CN, SW, F]}, *large_chip]
    model: diode

  - name: radio module
    when: [{identifier: '^(ESP32\S*(WROOM|WROVER|MINI)|ESP-?(WROOM|0[17]|12)|RAK\d{4}|RA-0[12]|RFM\d\d|MDBT\d\d|HC-0[56]|(NEO|MAX|SAM|ZED)-[MF6-9]\w\w?\b|SIM[789]\d\d)'}, {footprint: '^RF (Module|GPS|GSM):'}]
    model: microprocessor
    uncertain: true
    guess: {bits: 32}
    note: A radio module is rated as its processor alone, without its memory, crystal and other parts.
  - name: programmable logic
    when: [{text: '\b(FPGA|CPLD)\b|^(ICE40|ICE5|LFE[2-5]|LCMXO|XC[2-7][A-Z]|XC95|XC[AKZ]U|EP[1-4M][CS\d]|10(M|CL)\d\d|5CE|GW[12][AN]|A3P\d|GAL\d\d|ATF\d\d)'}]
    unless: [{words: '\b(config\w*|PROM|PMIC)\b'}]
    model: logic_array
    guess: {function: pla, gates: 20000}
    note: Programmable logic is rated as the handbook's largest array, which most such parts exceed. Prefer a maker's rate.
  - name: processor
    when: [{text: '\b(MCU|MPU|CPU|SoC|microcontroller|microprocessor|Cortex-?[AMR]\d*|RISC-V)\b|DSP(?![a-z])'}]
    unless:
      - words: \b(supervisor\w*|reset|PMIC|accelerometer|gyro\w*)\b|^MPU-?\d
      - designator: [R, C, L, D, P, JP, SW, S, Y]
    model: microprocessor
  - name: processor
    when:
      - identifier: ^(STM(32|8)|GD32|CH32|CH55\d|(AT)?(mega|tiny|xmega)\d|AT(SAM|89|90|32)|SAM[34DELSV]|(ds)?PIC\d\d|MSP43\d|nRF5\d|ESP(32|82)|RP2[03]\d\d|LPC\d{3,4}|MK[LEV]?\d\d|M?IMX|EF[MR](32|8)|TMS320|TM4C|CY7C680|CY8C|C8051|CC(13|25[34]|26)\d|R[57]F[\dA-Z]|S32K|XMC\d|AM335)
    unless: [{designator: [R, C, L, P, JP, SW, S, Y]}]
    model: microprocessor
  - name: memory
    when:
      - text: \b(EEPROM|EPROM|[SDF]RAM|SDRAM|DDR\dL?|eMMC|static RAM|(NOR|NAND|serial|SPI|IC) flash|flash memory)\b
      - identifier: ^([A-Z]{0,3}(24(C|LC|AA|FC|M)|25(LC|AA)|93(C|LC|AA))\d\d|(W|GD|MX|AT|IS|SST|MT|N)25[A-Z]{1,2}\d|S2[59][A-Z]{2}\d|(AM|MX|MT|M|SST)[23]9[A-Z]{1,2}\d|FM(1[68]|2[2458])[A-Z]{1,2}\d|MB85R|AT45D|IS6[12]|IS4[23]|MT4[0178]|AS[46]C|CY62|23(K|LC)\d|(AT)?2[78]C\d)
    unless: [{words: '\b(controller|regulator|termination|RTC|sensor|bridge|DAC|potentiometer)\b'}]
    model: memory
  - name: logic
    when:
      - identifier: ^((SNJ?|MC|CD|MM|TC|NL|M)?[57]4[A-Z]{0,5}\d|(CD|HEF|MC1)4\d{3}|NC7[SW]|TX[BS]0\d{3}|4[05]\d{2,3}[BDN]?$)
        designator: [U, IC, DD, N, U$]
      - {designator: [""], identifier: '^((SNJ?|MC|CD|MM|TC|NL|M)?[57]4[A-Z]{1,5}\d|(CD|HEF|MC1)4\d{3}|NC7[SW])'}
      - words: \b(logic gate|N?AND gate|X?N?OR gate|IC gate|flip.?flop|shift reg\w*|decoder|level (shift|transl)\w*|trnsltr|schmitt)\b
    unless: [{designator: [R, C, L, J, P, CN, SW, FB]}]
    model: logic_array
    set: {function: digital}
    guess: {gates: 100}
  - name: interface circuit
    when:
      - text: \b(USB (bridge|hub|to)|UART|ethernet|PHY|expander|RTC|real.time clock)\b|^(FT2\d\d|FT4\d\d|CP210|CH34\d|LAN\d{4}|KSZ\d|DP83|W5[15]00|RTL8|USB\d{4}|[PT]CA\d{4}|PCF8|MCP(23|25[01])|DS(13|32)\d\d)
        designator: [U, IC, DD, N, U$, ""]
    unless: [{words: '\b(LDO|regulator|charger|switch|cable|protection)\b'}]
    model: logic_array
    guess: {function: digital, gates: 10000}
  - name: large linear circuit
    when:
      - words: \b(ADC|DAC|sensor|accelerometer|magnetometer|gyro\w*|buck|boost|DC.?DC|charger|motor (driver|drvr|controller))\b
      - identifier: ^((DAC|AD[CS]|DRV|TMC|BQ2|INA2|LSM|LIS|MPU-?|ICM-?|ADXL|PCM|SX12|nRF24L|CC11|SHT)\d|BM[EPIA]\d{3})
    unless: [{designator: [R, C, L, J, P, CN, SW, FB, Q, M]}, {words: \bmodule\b}]
    model: logic_array
    guess: {function: linear, transistors: 3000}
  - name: linear circuit
    when:
      - words: \b(LDO|regulators?|IC reg|amplifiers?|op ?-?amps?|comparators?|voltage ref\w*|e-?fuse|vref|supervisor|drivers?|drvr|transceiver|analog|load switch|switch ICs?|interface ICs?|timer|microcircuit, linear)\b
      - identifier: ^(LM[CPRV]?\d|L[PT]C?\d{3,4}|TL[VC]?\d{3}|TP[SD]\d|OPA?\d|INA\d|AD[A-Z]?\d{3}|MAX\d{3}|MCP\d{3}|MIC\d{4}|MP\d{4}|NC[PV]\d|(AMS|AZ|LD)1117|APX?\d{3}|XC6\d{3}|RT\d{4}|(L|MC|UA)?7[89][LM]?\d\d[A-Z]*$|NE55|UCC?\d{4}|IRS?2\d{3}|SN65|TJA1|REF\d|ULN2|TMP\d|ISL\d|ME6\d{3}|SY[6-8]\d{3}|TP40\d\d|MT3608|HT7\d{3}|SGM\d{4}|SPX\d{4}|LDL?\d{3,4}|TS[VX]?\d{3}|ADUM\d|ISO\d{4}|ACS7\d\d|DW01|L29[38]|MC3\d{4}|NJM\d|RC45\d\d|LF\d{3})
    unless: [{designator: [R, C, L, J, P, CN, SW, S, FB, Q, M]}]
    model: logic_array
    guess: {function: linear, transistors: 300}
  - name: lamp
    when: [{words: '\bincandescent|^(lamp|bulb)\b'}]
    unless: [{words: \bneon}]
    model: lamp
    guess: {supply: dc}
  - name: motor or fan
    when: [{words: '^((DC|AC|stepper|servo|vibration|axial) )?(motor|fan)\b'}]
    unless: [{text: '<integrated>(?<!sensor)|<connector_words>'}, {designator: [J, P, CN]}]
    model: motor
    guess: {type: general}

  # Text that names the kind of part somewhere, under any designator.
  - {name: resistor by its footprint, when: [{footprint: '^R<chip>$', value: <resistance>}], model: resistor}
  - {name: capacitor by its footprint, when: [{footprint: '^(C<chip>$|CAP-)', value: <capacitance>}, {footprint: '^(RAD-?0\.\d|CP? (radial|disc|elec|<chip>))', value: <capacitance>}], model: capacitor}
  - name: resistor by its text
    when: [{text: '\bresistors?(?![a-z])'}, {footprint: '^(R ?<chip>|RESC\d|R (axial|matrix|array))'}, {identifier: '^(R[CT]<chip>|CRCW\d|ERJ-?\w|RMCF\d|RK73|<chip>W[AG8])'}]
    unless: [{text: <integrated>}, {designator: [C, L, D, F, Q, U, IC]}]
    model: resistor
  - name: capacitor by its text
    when: [{text: '\bcapacitors?(?![a-z])'}, {value: '^<number> ?[pnuμ]F\b'}, {identifier: '^(G[RC]M\d{2}|CL\d\d[ABC]\d{3}|CC<chip>|C<chip>C\d|EE[EU]-?[A-Z]{2})'}]
    unless: [{text: <integrated>}, {designator: [R, L, D, F, Q, U, IC]}]
    model: capacitor
  - name: connector by its text
    when: [{text: <connector_words>}]
    unless: [{text: <integrated>}, {designator: [R, C, L, D, Q, SW]}]
    model: connector
  - name: small integrated circuit
    when: [{designator: [U, IC, DA, VR, REG], text: '\b(T?SOT-?(23|25|26|89|223)|TO-?(92|220|252|263))'}]
    model: logic_array
    uncertain: true
    guess: {function: linear, transistors: 300}
  - name: integrated circuit
    when:
      - {designator: [U, IC, DA, DD], identifier: '[a-z][\w-]*\d|\d\w*[a-z]'}
      - description: ^(IC|microcircuit)\b
      - {designator: [U, IC, U$, N, ""], footprint: '\b<outline>[ -]?\d'}
    unless: [{text: '\bmodule\b'}]
    model: logic_array
    uncertain: true
    guess: {function: digital, gates: 10000}

  # A designator alone, where nothing else speaks. X, Q, T, K and others mean too many things to be here.
  - {name: resistor by its designator, when: [{designator: [R, RN, RT, TH, NTC]}], model: resistor, uncertain: true}
  - {name: capacitor by its designator, when: [{designator: [C]}], model: capacitor, uncertain: true}
  - {name: coil by its designator, when: [{designator: [L]}], model: coil, uncertain: true, guess: {type: fixed}}
  - name: LED by its label
    when: [{designator: [D], value: '^(status|power|pwr|user|act(ivity)?|link|error|fault|charge|chg|(CAN|USB|UART)? ?[RT]XD?)\b'}]
    model: optoelectronic
    uncertain: true
  - {name: diode by its designator, when: [{designator: [D, CR, ZD, TVS]}], model: diode, uncertain: true}
  - {name: connector by its designator, when: [{designator: [P, JP, JMP, SV, ISP, ICSP, JTAG]}], model: connector, uncertain: true}
  - {name: switch by its designator, when: [{designator: [SW, BTN, BUT, S]}], model: switch, uncertain: true}
  - {name: crystal by its designator, when: [{designator: [Y, XTAL]}], model: crystal, uncertain: true}
  - {name: fuse by its designator, when: [{designator: [F]}], model: fuse, uncertain: true}
  - name: transistor of unknown kind
    when: [{designator: [Q]}, {text: \btransistor}]
    unresolved: It seems to be a transistor, but nothing says whether it is a bipolar_transistor or a fet.

# Every detail that matches is applied. The first to set an input wins, and a guess fills only what none has set.
details:
  - models: [resistor]
    when: [{text: '\b(thermistor|NTC|PTC)(?![a-z])|^NCP\d\d[A-Z]{2}\d{3}'}, {designator: [TH, NTC]}]
    set: {style: RTH}
  - models: [resistor]
    when: [{text: '\b(array|network|R Pack|R matrix)|^(YC\d{3}|EXB|CAY1\d)'}, {designator: [RN]}]
    set: {style: RZ}
  - {models: [resistor], when: [{text: '\b(?P<n>[2-8])x<chip>|\b(?:Pack0?|array )(?P<m>\d\d?)(?: RES|$)'}], set: {elements: "{n}{m}"}}
  - {models: [resistor], when: [{text: '\btrim|<trimmer_series>'}], guess: {style: RJ}}
  - {models: [resistor], when: [{text: '\bpot(entiometers?)?\b'}, {designator: [RV, VR]}], guess: {style: RV}}
  - {models: [resistor], when: [{text: '\bwire.?wound|\bWW\b'}], guess: {style: RW}}
  - {models: [resistor], when: [{text: '\bcarbon comp'}], set: {style: RC}}
  - {models: [resistor], when: [{text: <surface>}], guess: {style: RM}}
  - {models: [resistor], when: [{text: '<leaded>|\b(metal|carbon) film'}], guess: {style: RL}}
  - {models: [resistor], guess: {style: RM}}
  - models: [resistor]
    when: [{value: '^(?P<a>\d*)(?:R|(?P<p>k|(?-i:M)))(?P<b>\d+)\b'}]
    set: {resistance: "{a}.{b} {p}ohm"}
  - models: [resistor]
    when:
      - value: ^(?P<n><number>) ?(?!(?-i:MOHM))(?P<p>[km]|(?-i:[uμ]))? ?(R|E|ohms?|Ω)?($|[ /;(]|,(?!\d))
      - words: <start>(?P<n><number>) ?(?!(?-i:MOHM))(?P<p>[km]|(?-i:[uμ]))? ?(R|ohms?|Ω)(?!\w)
    set: {resistance: "{n} {p}ohm"}
  - {models: [resistor], when: [{description: '^(?P<a><number>) ?(?P<p>k|(?-i:M))($|[ ,/;(])'}], set: {resistance: "{a} {p}ohm"}}
  - {models: [resistor], when: [{text: '<start>(?P<n>[1-9])[ -]1[/⁄]2 ?W\b'}], unless: [{value: '^\d 1'}], set: {rated_power: "{n}.5"}}
  - {models: [resistor], when: [{text: '<start>(?P<a>[1-3])[/⁄](?P<b>[1-9]\d?) ?W(atts?)?\b'}], set: {rated_power: "{a/b}"}}
  - models: [resistor, bipolar_transistor, fet]
    when: [{text: '(?<![\w.,⁄])(?<!\D\d/)(?<!^\d/)(?!\d{4}W)(?P<n><number>) ?(?P<p>m?)W(atts?)?\b(?<!\b0W)'}]
    set: {rated_power: "{n} {p|lower}W"}
  - {models: [resistor], when: [{footprint: '\bRESC(?P<size>\d{4})'}], guess: {rated_power: "{size|watts_by_metric_size}"}}
  - models: [resistor]
    when:
      - footprint: (?<!\d)0?(?P<size>201|402|603|805|1206|1210|1812|2010|2512)(?!\d| ?Metric)
      - description: (?<![\d.])(?=<chip>)0?(?P<size>\d{3,4})(?!\d| ?(ohm|Metric))
      - part_number: ^(RC|RT|AC|CRCW)?(?=<chip>)0?(?P<size>201|402|603|805|1206|1210|2010|2512)
    guess: {rated_power: "{size|watts_by_size}"}
  - models: [resistor]
    when: [{identifier: '^(RN[CRN]|RLR|RWR|RER)\d\d[A-Z][\dR]{4}[A-Z](?P<level>[MPRS])'}, {identifier: '^RCR\d\dG[\dR]{3}[JK](?P<level>[MPRS])'}, {identifier: '^[MD]55342\w{8}(?P<level>[MPRS])'}]
    set: {quality: "{level}"}

  - {models: [capacitor], when: [{text: '\btant\w*|^(TAJ|TPS[A-E]|T49\d|T52\d|293D)'}], unless: [{text: <leaded>}], set: {style: CWR}}
  - {models: [capacitor], when: [{text: '\btant\w*'}], set: {style: CSR}}
  - {models: [capacitor], when: [{text: '\btrim'}], guess: {style: CV}}
  - {models: [capacitor], when: [{text: '\bmica\b'}], set: {style: CM}}
  - {models: [capacitor], when: [{text: '\b(film|polyester|polypropylene|MK[PST]\d*|PPS)\b|VAC X[12]\b'}], guess: {style: CFR}}
  - {models: [capacitor], when: [{text: '\bEIA-\d{4}|\bCAPMP'}], guess: {style: CWR}}
  - {models: [capacitor], when: [{text: <polarized>}], guess: {style: CU}}
  - models: [capacitor]
    when: [{text: '(?<![a-z])(cer|ceramic|MLCC|[XYZ][5-8][RSTUV]|C[0O]G|NP[0O])(?![a-z])'}]
    unless: [{text: <leaded>}]
    set: {style: CDR}
  - {models: [capacitor], when: [{text: '(?<!\d)<chip>(?!\d)|^(201|402|603|805)$|\bCAPC\d'}], guess: {style: CDR}}
  - {models: [capacitor], when: [{words: '<start>((\d{3,}|[4-9]\d) ?[uμ]|<number> ?(?-i:m))F?\b'}], guess: {style: CU}}
  - {models: [capacitor], when: [{text: <leaded>, words: '<start>[1-9]\d*([.,]\d+)? ?[uμ]F?\b'}], unless: [{text: \bcer}], guess: {style: CU}}
  - {models: [capacitor], when: [{text: '\b(C[0O]G|NP[0O])\b'}], guess: {style: CC}}
  - {models: [capacitor], when: [{text: <leaded>}], guess: {style: CK}}
  - {models: [capacitor], guess: {style: CDR}}
  - {models: [capacitor], when: [{value: '^(?P<a>\d*)(?P<p>[pnuμ])(?P<b>\d+)F?\b'}], set: {capacitance: "{a}.{b} {p|lower}F"}}
  - models: [capacitor]
    when:
      - value: ^(?P<n><number>) ?(?P<p>[pnuμ]|(?-i:m))F?\b
      - text: <start>(?P<n><number>) ?(?P<p>[pnuμ]|(?-i:m))F\b
    set: {capacitance: "{n} {p|lower}F"}
  - models: [capacitor]
    when: [{value: '^(?P<n><number>)(?P<p>[pnuμ])F?(?P<volts><number>)V\b'}]
    set: {capacitance: "{n} {p|lower}F", rated_voltage: "{volts}"}
  - {models: [capacitor], when: [{value: '^(?P<code>(10|22|33|47)[2-6])[JKM]?$'}], guess: {capacitance: "{code|digits} pF"}}
  - {models: [capacitor], when: [{value: '^(?P<n>0?\.\d+)$'}], guess: {capacitance: "{n} uF"}}
  - {models: [capacitor], when: [{words: '(?<![\w.,])(?P<a>\d+)V(?P<b>\d)\b'}], set: {rated_voltage: "{a}.{b}"}}
  - models: [capacitor, diode, bipolar_transistor, thyristor, lamp]
    when:
      - rating: ^(?P<n><number>) ?(?P<p>k?)V(DC|AC)?\b
      # Not a forward drop, such as 0.45V, Vf 1.1V or 1V@1A.
      - text: (?<![\w.])(?<!\d,)(?<!Vf[ =])(?!0[\d.,]* ?V|\.\d+ ?V)(?P<n><number>) ?(?P<p>k?)V(DC|AC)?\b(?! ?@)
    set: {rated_voltage: "{n} {p}V"}
  - models: [capacitor]
    when: [{identifier: '^(G[RC][MTJ]\w{5}|C(GA\w{3}|\d{4})([XC]\w\w|NP0)|EE[EHU]-?[A-Z]{2})(?P<volts>[0-2][A-JV])(?P<code>\d\d[0-8])'}]
    set: {rated_voltage: "{volts|volts}"}
  - models: [capacitor]
    when:
      - identifier: ^(G[RC][MTJ]\w{5}|C(GA\w{3}|\d{4})([XC]\w\w|NP0))[0-2][A-Z](?P<code>\d\d[0-7])[A-Z]
      - identifier: ^(CL\d\d[A-Z]|C<chip>C|CKR?\d\d[A-Z]{2}|CDR\d\d[A-Z]{2}|CWR\d\d[A-Z]{2})(?P<code>\d\d[0-7])[A-Z]
    set: {capacitance: "{code|digits} pF"}
  - models: [capacitor]
    when: [{identifier: '^(CKR\d\d[A-Z]{2}\d{3}[A-Z]|CDR\d\d[A-Z]{2}[\dR]{3}[A-Z]{3})(?P<level>[MPRS])'}]
    set: {quality: "{level}"}
  - models: [resistor, capacitor]
    when: [{identifier: '^((C[KCDSWLMYUFHQ]R|RN[CRN]|R[LCWEBTJ]R)\d\d(?!\d)|[MD](390\d\d|55\d{3}|834\d\d|23269))'}]
    guess: {quality: M}
  - {models: [resistor, capacitor], when: [{identifier: '^(R[NLWE]\d\d[A-Z]\d|C[KMY]\d\d[A-Z])'}], guess: {quality: MIL-SPEC}}

  - {models: [diode], when: [{text: <protection>}, {designator: [TVS]}], set: {type: transient_suppressor}}
  - {models: [diode], when: [{text: <zener>}, {designator: [ZD, DZ]}], set: {type: zener}}
  - {models: [diode], when: [{text: <fast>}], unless: [{text: \bschottky}], set: {type: fast_recovery}}
  - {models: [diode], when: [{value: '^\d\d?V\d?$'}], guess: {type: zener}}
  - {models: [diode], when: [{text: <small_diode>}], guess: {type: switching}}
  - {models: [diode], when: [{text: '<schottky>|\bbridge'}], guess: {type: power_rectifier}}
  - {models: [diode], guess: {type: general_purpose}}
  - models: [diode, fet, bipolar_transistor, optoelectronic]
    when: [{text: '\b(array|dual|bridge|RGB|bi-?colou?r|2 ?[NP]-?CH|2NPN|2PNP)\b|^(BAT54[ACS]|BAV(70|99)|BAW56|SP[03]\d{3}|USBLC|SRV05|TPD[2-8]E)'}]
    note: A package of several semiconductor dice is rated as one. The handbook rates each die.
  - {models: [fet], when: [{text: '\bJFET|^(2N(3819|4416|54[58]\d)|J(11[1-3]|201|310)\b|MMBFJ|BF(245|256|862))'}], set: {type: jfet}}
  - {models: [fet], when: [{text: '\b(MOSFET|[NP]-?MOS)'}], set: {type: mosfet}}
  - {models: [fet], when: [{text: <power_outline>}], guess: {rated_power: 25}}
  - {models: [bipolar_transistor], when: [{text: <power_outline>}], guess: {type: high_power}}
  - models: [diode, fet, bipolar_transistor, thyristor, optoelectronic]
    when: [{identifier: '^(?P<level>JAN(TXV|TX)?) ?\dN'}]
    set: {quality: "{level}"}
  - {models: [diode, fet, bipolar_transistor, thyristor], when: [{identifier: '^JANS[A-Z]? ?\dN'}], guess: {quality: JANTXV}}
  - {models: [optoelectronic], when: [{text: '\b(infrared|IR)\b'}], set: {type: infrared_led}}
  - {models: [optoelectronic], when: [{text: <led_words>}], set: {type: led}}
  - {models: [optoelectronic], guess: {type: led}}

  - {models: [crystal], when: [{words: '<start>(?P<n><number>) ?k(Hz\b|$)'}], set: {frequency: "{n} kHz"}}
  - {models: [crystal], when: [{text: '<start>(?P<n><number>) ?M(Hz\b|$)'}], set: {frequency: "{n} MHz"}}
  - {models: [crystal], when: [{words: '\b32[.,]?768'}], guess: {frequency: 32.768 kHz}}
  - {models: [transformer], when: [{text: '\b(balun|RF)\b'}], guess: {type: rf}}
  - {models: [transformer], when: [{text: '\b(pulse|LAN|ethernet|gate|\d+BASE)|^HX?1\d{3}'}], guess: {type: low_power_pulse}}
  - {models: [transformer], when: [{text: '\b(?P<kind>audio|flyback)'}], guess: {type: "{kind}"}}
  - {models: [transformer], guess: {type: power}}
  - {models: [switch], when: [{text: '\b(?P<kind>toggle|rotary|rocker|reed|DIP|thumbwheel)(?![a-z])'}], set: {type: "{kind}"}}
  - {models: [switch], when: [{text: \bslide}], guess: {type: toggle}}
  - {models: [switch], when: [{text: '\b(tact|push|button)'}], set: {type: pushbutton}}
  - {models: [switch], guess: {type: pushbutton}}
  - {models: [switch, relay], when: [{text: '\b(?P<form>[SD34]P[SD]T)\b'}], set: {contact_form: "{form}"}}
  - {models: [switch, relay], when: [{text: '\b(?P<form>[12]P[12]T)\b'}], set: {contact_form: "{form|contact_forms}"}}
  - {models: [connector], when: [{text: '\b(coax\w*|SMA|SMB|BNC|U\.FL|IPEX|MM?CX)\b|^M39012'}], set: {type: coaxial}}
  - {models: [connector], when: [{text: '\bRJ-?(11|12|45)|\b(magjack|modular|8P8C)|^HR9\d{5}'}], guess: {type: telephone, pins: 8}}
  - {models: [connector], when: [{text: '\bcircular|^(D38999|MS3[14]|MS27)'}], set: {type: circular}}
  - {models: [connector], when: [{text: '\b(card.?edge|edge.?card|PCIe?|SO-?DIMM)\b'}], guess: {type: card_edge}}
  - {models: [connector], when: [{text: '\b(spade|faston|lug|banana)\b'}], guess: {pins: 1}}
  - {models: [connector], when: [{text: '\b(barrel|DC.?jack|pwr jack|XT[369]0)'}], guess: {pins: 2}}
  - {models: [connector], guess: {type: rectangular}}

  - models: [microprocessor]
    when: [{text: '\b(?P<n>8|16|32|64)[ -]?bits? (MCU|MPU|micro|CPU|RISC|ARM|AVR)'}, {text: '\b(MCU|MPU|microcontrollers?),? (?P<n>8|16|32|64)[ -]?bit'}]
    set: {bits: "{n}"}
  - {models: [microprocessor], when: [{identifier: '^(STM8|(AT)?(mega|tiny|xmega)\d|AT(89|90)|PIC1[0268]|CY7C680|C8051|EFM8|CH55|CC25)'}], set: {bits: 8}}
  - {models: [microprocessor], when: [{identifier: '^(MSP430|PIC24|dsPIC)'}], set: {bits: 16}}
  - {models: [microprocessor], when: [{text: '\bCortex-?M|^((STM|GD|CH|ESP|PIC|EF[MR])32|(AT)?SAM[34DELSV]|nRF5|RP2[03])'}], set: {bits: 32}}
  - {models: [microprocessor], guess: {bits: 32}}
  - {models: [memory], when: [{text: '\b(S|static )RAM\b|^(IS6[12]|AS6C|CY62|23(K|LC))'}], set: {type: sram}}
  - {models: [memory], when: [{text: '\b(S?DRAM|DDR\dL?)\b|^(IS4[23]|MT4[0178]|AS4C)'}], set: {type: dram}}
  - {models: [memory], when: [{text: '\bEEPROM\b|^[A-Z]{0,3}(24(C|LC|AA|FC|M)|25(LC|AA)|93(C|LC|AA)|28C)\d\d'}], set: {type: eeprom}}
  - {models: [memory], when: [{text: '\bEPROM\b|^(AT)?27C'}], set: {type: uveprom}}
  - {models: [memory], guess: {type: eeprom}}
  - models: [memory]
    when:
      - words: <start>(?P<n>\d{1,3}|1024) ?(?P<p>K)(bits?|(?-i:b))\b
      - words: <start>(?P<n>\d{1,4}) ?(?P<p>[MG])(bits?|(?-i:b))\b(?!/)
      - identifier: ^[A-Z]{0,3}24C?(?P<p>M)0(?P<n>1)
    set: {bits: "{n}{p|upper}"}
  - {models: [memory], when: [{identifier: '^[A-Z]{0,3}24(C|LC|AA|FC)0?(?P<n>1024|512|256|128|64|32|16|8|4|2|1)(?!\d)'}], set: {bits: "{n}K"}}
  - {models: [memory], when: [{identifier: '^((W|GD)25Q|S2[59][FG]L0?)(?P<n>16|32|64|128|256|512)(?!\d)'}], set: {bits: "{n}M"}}
  - {models: [memory], when: [{words: '<start>(?P<n>\d{1,4}) ?(?P<p>[KM]) ?x ?(?P<width>8|16|32)\b'}], set: {bits: "{n*width}{p|upper}"}}
  - models: [memory]
    guess: {bits: 1M}
    note: The memory's size was not read, so it is rated as the handbook's largest, 1 Mbit. Most modern parts exceed that. Prefer a maker's rate.
  - {models: [logic_array], when: [{identifier: '^(SNJ?|DM)?[57]4(LS|ALS|AS|S|F)?\d{2,3}[A-Z]*$|^(LM\d{3}(?!\d)|NE55|(L|MC|UA|LM)?7[89][LM]?\d\d|(AMS|AZ|LD|LM)1117|ULN2|TL431)'}], guess: {technology: bipolar}}
  - {models: [logic_array], guess: {function: digital}}
  - {models: [logic_array, microprocessor, memory], when: [{text: '\b(CERDIP|CDIP|CQFP|CLCC|CPGA|hermetic)|^(5962-?|J?M38510)'}], guess: {package: hermetic}}
  - {models: [logic_array, microprocessor, memory], when: [{identifier: '^(5962-?\w|J?M38510)'}], guess: {quality: B}}
  - {models: [logic_array, microprocessor, memory], when: [{identifier: '/883[BC]?$'}], guess: {quality: B-1}}
  - {models: [logic_array, microprocessor, memory], guess: {technology: mos, package: nonhermetic}}

  # Pins are an input of some models, and the count of solder joints for all.
  - {models: [resistor], when: [{text: '\b(?P<n>[2-8])x<chip>'}], set: {pins: "{n*2}"}}
  - {models: [resistor], when: [{text: '\b(trim|pot)'}], guess: {pins: 3}}
  - models: [connector, socket]
    when:
      - text: (?<![\w.])0?(?P<a>[1-4])x0?(?P<b>[1-9]\d{0,2})P?\b(?![.,]\d| ?mm)
      - text: \bheader (?P<b>[1-9]\d?)x(?P<a>[12])\b
    set: {pins: "{a*b}"}
  - models: [connector, socket]
    when:
      - text: (?<![\w.])(?P<n>[1-9]\d{0,2})([ -]?(pins?|pos|positions?|ways?|ckt|circuits?|contacts)|P)\b
      - text: \b(header |D-?SUB-?|DB-?)(?P<n>[1-9]\d?)\b(?![.,]\d| ?mm)
    set: {pins: "{n}"}
  - {models: [connector], when: [{text: '\bUSB.?(B )?(micro|mini)|\b(micro|mini).?USB'}], guess: {pins: 5}}
  - {models: [connector], when: [{text: '\bUSB.?C\b|\btype.?C\b'}], guess: {pins: 16}}
  - {models: [connector], when: [{identifier: '^[BQ][ST][HE]-(?P<n>\d{3})'}], guess: {pins: "{n*2}"}}
  - when:
      - footprint: ^[A-Z]+\d+P\d[\dX]*-(?P<n>[1-9]\d{0,3})[NLM]?\b
      - text: (SOT-?(23|223|89)|SC-?(70|88A?)|TO-?2\d\d)-(?P<n>[3-8])(?!\d)
      - footprint: (?<![a-z])<outline>(-II?)?[ -]?0?(?P<n>[1-9]\d{0,3})(?!\d|[.,]\d|P\d|x\d| ?mm)
      - description: <start>(?P<n>[1-9]\d{0,3})[ -]?(pins?\b|leads?\b|<outline>\b)
      - description: \b<outline>-?(?P<n>[1-9]\d{0,3})(?!\d|[.,]\d|P\d|x\d| ?mm)
      - footprint: (?<![\w.])(?P<n>[1-9]\d{0,3})[ -]?(pins?|pads?|<outline>)\b
    set: {pins: "{n}"}
  - {when: [{text: '\bSOT-?(?P<n>\d{2,3})(?!\d)'}], set: {pins: "{n|pins_by_outline}"}}
  - {models: [logic_array], when: [{text: '\bTO-?(92|220|252|263)'}], guess: {pins: 3}}
  - {models: [fet, bipolar_transistor, thyristor], guess: {pins: 3}}
  - {models: [resistor, capacitor, coil, diode, optoelectronic, fuse, crystal, lamp, switch], guess: {pins: 2}}
  - {models: [microprocessor], guess: {pins: 64}}
  - {models: [logic_array], when: [{text: \bFPGA}], guess: {pins: 144}}
  - {models: [logic_array, memory], guess: {pins: 16}}

  - guess: {quality: commercial}
