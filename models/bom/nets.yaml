# How the names in a netlist are read, and which parts take a stress from the nets that they lie between.
format: 1

# Each entry is a list of regular expressions, with spaces between them. One must match the whole name or word,
# in any case. The words of a net's name are what lies between its underscores and spaces.
names:
  # Grounds that are joined on nearly every board. Chassis, earth and numbered grounds are not among them.
  grounds: '[ADPS]?_?GND GND_?[ADPS] GNDREF GNDPWR GROUND [AD]?VSS[AD]? 0V[AD0]? MASSE'
  # A supply or ground with such a word has a reference of its own.
  isolated_words: >-
    .*ISO(L|LATED|LATION)?\d* ISO(GND|VCC|VDD|\d).* PRI(M|MARY)? SEC(ONDARY)? FLOAT(ING)? CHASS?IS EARTH PE SHIELD
  # Only these may come before the voltage, as in VCC_3V3. So EN_5V and SDA_3V3 are not supplies.
  supply_words: >-
    [ADP]?V(CC|DD)(A|D|IO|INT|AUX|CORE)? V P A D VP POS PLUS V?IN V?OUT V?BUS V?SYS V?BATT? V?USB V?CORE V?REF VIO
    DC PWR POWER SUPPLY RAIL MAIN AUX
  negative_words: N M VN NEG MINUS VEE
  # None of these may come after it, as in 3V3_EN.
  signal_words: >-
    N?EN(A|B|N|AB|ABLE|ABLED)?\d* DIS(ABLE)? ON OFF N?SHDN SHUTDOWN RUN INH(IBIT)? N?PG(D|OOD)?\d* PWRGD PWROK POK GOOD OK
    N?FAULT N?FLT FAIL FLAG N?ALERT ALARM STAT(US)? PRESENT PRSNT DET(ECT)? VALID READY RDY OC OCP OV OVP UV UVLO
    [IV]?SENSE?\d* [IV]?SNS\d* [IV]?MON(ITOR)? MEAS(URE)? ADC\d* DIV(IDED|IDER)? SCALED V?FB\d* FEEDBACK ADJ TRIM [IV]?SET I?LIM(IT)?
    COMP SS RT SW\d* LX\d* PH(ASE)? BOOT BST BS SNUB(BER)? GATE [HL]G [TB]G DRV DRIVE CTR?L CNTRL CONTROL SEL(ECT)? MODE SYNC PWM\d*
    SDA\d* SCL\d* SCL?K\d* CLK\d* MOSI\d* MISO\d* SD[IO] [TR]XD?\d* RTS CTS N?RST N?RESET IRQ GPIO\d* DATA\d* SIG(NAL)?\d* TRIG(GER)? PULSE
    V?AC\d* RMS RTN RET(URN)? COM
  # A last word that leaves the meaning open: 12V_N may be a negative supply or the return of a positive one.
  doubtful_endings: N M L CS LED
  # Pads that hold, shield or cool a part. The first pattern is a pad with no number.
  mounting_pads: ~? MP\d* MH\d* MNT\d* MT\d+ MOUNT.* SH\d* SHLD\d* SHIELD\d* SHELL\d* EP\d? EPAD THERMAL.*
  no_net: N/C unconnected-.*
  cathodes: K C CATHODE
  # Designators that a BOM is not expected to have.
  not_parts: (TP|TEST|FID|FD|FM|H|MH|MK|MT|HOLE|LOGO|NT|SJ)\$?\d+ REF\*\* G\*\*\* \#.*

# The ways to write a voltage in one word: 3V3, 3.3V or 3P3V, and V3P3.
voltages:
  - '(?P<before>[A-Z]*)(?P<sign>\+|^-)?(?P<whole>[1-9]\d{0,2}|0)V(?P<fraction>\d{0,3})(?P<after>[A-Z]*)'
  - '(?P<before>[A-Z]*)(?P<sign>\+|^-)?(?P<whole>\d{1,3})[.,P](?P<fraction>\d{1,3})V(?P<after>[A-Z]*)'
  - '(?P<before>[A-Z]*V[A-Z]*)(?P<sign>\+)?(?P<whole>\d{1,2})P(?P<fraction>\d{1,3})(?P<after>)'
# Such a net is taken for AC, unless it has a sign or says DC.
mains_voltages: [110, 115, 120, 127, 220, 230, 240]

# What each kind of two-pin part does between two nets. The narrowest kind that is listed decides.
#   blocks     has their difference across it
#   clamps     has it too, but its rate does not depend on it
#   resists    has it too, and dissipates its square over the resistance
#   rectifies  has it only if it is reverse biased
#   conducts   joins them, so they cannot differ
#   other      sets its own voltage, or has one that comes and goes
roles:
  capacitor: blocks
  varistor: clamps
  gas_discharge_tube: clamps
  tvs_diode: clamps
  thermistor: other
  resistor: resists
  resistor_network: other
  variable_resistor: other
  photoresistor: other
  shunt_resistor: conducts
  diode: rectifies
  zener_diode: other
  current_regulator_diode: other
  inductor: conducts
  ferrite_bead: conducts
  fuse: conducts

resistors:
  # The kind of part whose power follows from its voltage or current.
  kind: resistor
  # A smaller resistance, in ohms, is a link or a shunt.
  least_resistance: 1
  # No working board has a resistor at so many times its rating, or at so many watts if the rating is not known.
  # The nets are then not what they seem, or the resistor is pulsed.
  most_overload: 10
  most_power: 5
