# How the text of a BOM line is read and weighed, for all families of parts.
format: 1

# What each clue adds to the kind that it speaks for. Clues from one place count once, at their greatest weight.
weights:
  opening_word: 14      # a word marked ^ that opens its cell, as in "CONN HEADER"
  series: 13
  word: 12
  qualifier: 12         # counts only between a kind and its siblings
  footprint: 11
  later_word: 8         # follows the name of another kind: "screw, cap"
  designator: 6
  broad_series: 6       # also any series that a description or a footprint mentions
  modifier: 6           # stands just before the name of another kind: "crystal capacitor"
  other_designator: 5
  hint: 5
  package: 4
  aside: 2              # follows "for" or "with", or is the label of a connector or switch
  agreement: 2          # added when a second clue from the same place agrees
  wrong_designator: -4  # the designator belongs to other families only

# What a value that opens its cell adds to the kinds that list it under `values`.
value_weights: {capacitance: 10, inductance: 10, resistance: 6, small_number: 6, frequency: 5, number: 4, current: 4}

# Below `least`, a line is not recognised. Below `sure`, or less than `margin` ahead of a rival, its kind is a guess.
thresholds: {least: 6, sure: 10, margin: 4}

# What follows one of these, up to the next comma, tells what a part is for or has, not what it is.
asides: >-
  for, ^for, with, w, without, no, not, incl, including, integrated, built in, internal, external, compatible, replaces,
  für, mit, ohne, pour, avec, sans, para, con, sin, senza, для, без

# Phrases that hold the name of a kind and do not mean it.
not_names: >-
  chassis mount, panel mount, PCB mount, PCB mounting, screw mount, bolt mount, stud mount, bracket mount, clip mount,
  wire wound, wire lead, spring loaded, solder lug, solder cup, solder tail, solder pin, solder termination, tape and reel,
  tape reel, cut tape, tape and box, tape box, ammo box, fan out, 开关电源,
  开关频率, 导通电阻, 直流电阻, 等效串联电阻, 负载电容, 结电容, 输入电容, 負荷容量, オン抵抗, 直流抵抗, 晶体管输出, 三极管输出

# The other endings that a phrase's last word may take, if it has at least `shortest` letters.
inflections:
  - {shortest: 3, endings: {"": s, ch: ches, x: xes, s: ses}}
  - {shortest: 6, endings: {or: ores oren, e: i en, o: i a as, a: e, ung: ungen, ät: äten}}
  - {shortest: 4, endings: {р: ры, д: ды, н: ны, м: мы, т: ты, ь: и, к: ки, ка: ки, а: ы, ый: ые ая ое, ий: ие ая ое, ой: ые ая ое}}

# Under these designators the value is often a label, such as "Relay out" on a connector.
labelled_designators: J P CN CON CONN JP XS XP HDR TB SW BTN BUT LED TP

# A value that says that nothing is mounted in the place of a passive part.
empty_places: {designators: R C L FB, values: "open, NL, NU, none, not used"}

# Letters that makers put before a common number: LBSS84 and NSVBAT54 are a BSS84 and a BAT54.
number_prefixes: JANTXV JANTX JANSR JANS JAN NSV NRV SZ L S

# More names for several families at once, for the `class` of a project's rule.
groups:
  semiconductor: [diode, transistor, thyristor, optoelectronic]
  inductive: [inductor, transformer]

# Spellings of units, by the multiple of the base unit. A spelling in capitals is read in any letter case.
units:
  voltage: {1: V VDC VAC VOLT VOLTS VRMS VWM WV WVDC В, 1e3: KV KVDC KVAC кВ}
  current: {1: A AMP AMPS ADC А, 1e-3: MA мА}
  power: {1: W WATT WATTS Вт, 1e-3: MW мВт, 1e3: KW кВт}
  resistance: {1e-6: uOhm uohm uΩ μOhm μohm μΩ uR, 1e-3: mOhm mohm mOhms mohms mOHM mΩ mR мОм,
               1: OHM OHMS R E Ω Ом 欧 欧姆 オーム, 1e3: KOHM KOHMS KR KΩ кОм, 1e6: MOhm Mohm MOhms Mohms MΩ MR MEG МОм}
  capacitance: {1e-12: PF пФ, 1e-9: NF нФ, 1e-6: UF μF μf MFD мкФ, 1e-3: mF, 1: F Ф}
  inductance: {1e-9: NH нГн, 1e-6: UH μH μh мкГн, 1e-3: MH мГн}
  frequency: {1: HZ Гц, 1e3: KHZ кГц, 1e6: MHZ МГц, 1e9: GHZ ГГц}
  temperature: {1: °C C}
  memory: {1024: KBIT KBITS Kb kb, 1048576: MBIT MBITS Mb, 1073741824: GBIT GBITS Gb,
           8192: KBYTE KBYTES, 8388608: MBYTE MBYTES, 8589934592: GBYTE GBYTES}
  # Capitals hide whether bits or bytes are meant, so a size in these units is a guess.
  memory_in_doubt: {8192: KB, 8388608: MB, 8589934592: GB}
  number: {1e3: K к, 1e6: M М}
  small_number: {1e-12: P, 1e-9: N, 1e-6: U μ, 1e-3: m}

# Details that hold for every kind, after its own.
details:
  - {words: "SMD, SMT, surface mount, CMS, 贴片, 貼片, 表面実装, 面実装, montage en surface, montaje superficial", set: {mounting: surface}}
  - {words: "THT, TH, through hole, thru hole, axial, radial, disc, leaded, bedrahtet, traversant, выводной, 直插, 插件", set: {mounting: through_hole}}
  - {words: "hermetic, hermetically", set: {sealing: hermetic}}
  - {pattern: '(?<![\w.])(?P<n>[1-9]\d{0,3})[ -]?(pins?|leads?|pads?|balls?)\b', set: {pins: "{n}"}}
  - {footprint_pattern: '(?<![\w.])(?P<n>[1-9]\d{0,2})(L|LD)\b', set: {pins: "{n}"}}
