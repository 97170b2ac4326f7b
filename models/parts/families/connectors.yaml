# Connectors, sockets and holders.
format: 1

kinds:
  connector:
    title: connector
    designators: J P CN CON CONN JP XS XP HDR TB SV JMP ISP ICSP JTAG SWD
    other_designators: X H K ST USB BT BAT F XF SD M
    words: >-
      connector, ^conn, header, hdr, pinhd, pinhead, pin header, pin socket, pin strip, socket strip, receptacle, rcpt,
      recept, plug, jack, JST, IDC, FFC, FPC, D sub, DB9, DB15, DB25, mezzanine, board to board, wire to board,
      pogo pin, *stecker, steckverbinder, *buchse, connecteur, embase, conector, connettore, разъем, соединитель,
      вилка, розетка, 连接器, 接插件, 排针, 排母, 插座, 插头, コネクタ, ピンヘッダ, *leiste, barrette, ^prise, ^fiche, ^presa, tira de pines,
      clavija, гнездо, штекер, колодка, 連接器, 针座, 母座, USB座, ジャック, プラグ, ソケット, spring contact, ground lug, ring terminal,
      shunt jumper, jumper shunt, cable to board
    hints: socket, USB, male, female, jumper, shunt
    footprints: "{,0}[1-4]X#{,#,##}$ USB-{A,B,C,MICRO,MINI} MOLEX SAMTEC HIROSE TAG-CONNECT"
    series: >-
      DF##{,@,@@}- DF#{,@}- FH##{,@}- FX##{,@}- ZX62 [BS]{,M}{#,##}[BP]-{PH,XH,EH,ZR,SR,GH,VH,PA,ZE,NS}
      {BSH,BTH,QSH,QTH,QSE,QTE,FTSH,FTS,TSW,SSW,SSQ,SSM,TSM,CLP,CLT,SFM,TFM,TLW,TMM,ESQ,SLW,HTSW,LSHM,ERM8,ERF8,SEAM,SEAF}~###
      XT[369]0 TYPE-C USB[134]### DX07 {PPTC,PPPC,PRPC,PREC,NPTC,NPPC,SBH11,SFH11}{###,-} P[EBZ]C##[SD]
      M{20,22,50,80}-### 6[12]######{1,2}{1,2}1$ {43045,43650,53047,53261,53398,22-##,87831,87832,47346,105017}~##
      PJ-### SJ{,1}-#### DCJ### TC20[35]0 M{24308,83513,55302}
    broad_series: 1#######-###{,#,R}LF [15]#####-####$
    no_package: true
    reads: [rated_current, rated_voltage, t_rated]
    details:
      - {series: "D38999 MS3[14]## MS27[46]## M{24308,83513,55302,39012}", set: {screening: military}}
      - {words: "press fit, pressfit", set: {mounting: press_fit}}
      - {pattern: '(?<![\w.])0?(?P<a>[1-4])x0?(?P<b>[1-9]\d{0,2})P?\b(?![.,]\d| ?mm)', set: {pins: "{a*b}"}}
      - {pattern: '\bheader (?P<b>[1-9]\d?)x(?P<a>[12])\b', set: {pins: "{a*b}"}}
      - {pattern: '(?<![\w.])(?P<n>[1-9]\d{0,2})([ -]?(pins?|pos|positions?|ways?|ckt|circuits?|contacts|pol(ig)?)|P)\b', set: {pins: "{n}"}}
      - {pattern: '\b(header |D-?SUB-?|DB-?)(?P<n>[1-9]\d?)\b(?![.,]\d| ?mm)', set: {pins: "{n}"}}
      - {pattern: '^[BQ][ST][HE]-(?P<n>\d{3})', guess: {pins: "{n*2}"}}
      - {words: "spade, faston, lug, banana", guess: {pins: 1}}
      - {words: "barrel, barrel jack, DC jack, pwr jack", series: "XT[369]0", guess: {pins: 2}}
      - {words: "USB micro, micro USB, USB mini, mini USB, USB B micro, USB B mini, USB minib", guess: {pins: 5}}
      - {words: "USB C, type C", guess: {pins: 16}}
    examples:
      - {description: CONN HEADER VERT 10POS 2.54MM, gives: {pins: 10}}
      - {designator: J9, value: RELAY, footprint: PinHeader_1x02_P2.54mm, gives: {pins: 2}}
      - {part_number: PPTC021LFBN-RC}

  ic_socket:
    title: socket for a microcircuit, relay or tube
    parent: connector
    words: >-
      IC socket, DIP socket, DIL socket, PLCC socket, PGA socket, ZIF socket, relay socket, tube socket, socket IC,
      socket DIP, socket PLCC, IC DIP socket, IC sockel, IC fassung, zócalo, zoccolo, support de circuit intégré,
      панелька, IC座, ICソケット
    examples:
      - {description: CONN IC DIP SOCKET 8POS TIN, gives: {pins: 8}}

  coaxial_connector:
    title: coaxial connector
    parent: connector
    hints: SMA
    words: BNC, U FL, UFL, IPEX, MMCX, UMCC, coaxial connector, SMA connector, RP SMA
    qualifiers: coax, coaxial, SMA, SMB, SMP, MCX, TNC, N type
    footprints: SMA-{AMPHENOL,MOLEX,SAMTEC,EDGE,WURTH}
    series: U.FL 142-07## 132### 73251 73412 CONSMA CONUFL SMA-[JK] BWSMA M39012
    examples:
      - {designator: J6, value: ANTENNA, footprint: SMA_Amphenol_132134_Vertical}

  modular_jack:
    title: modular jack
    parent: connector
    words: RJ45, RJ 45, RJ11, RJ 11, RJ12, RJ 12, magjack, 8P8C, 6P6C, modular jack, mod jack
    series: HR9##### HY9##### J00##D JXD# 7499###### RJHSE ARJ[MC0-9] LPJ####
    guess: {pins: 8}
    examples:
      - {description: CONN MAGJACK 1PORT with LED and transformer}

  circular_connector:
    title: circular connector
    parent: connector
    qualifiers: circular, M12, XLR, mini DIN
    series: D38999 MS3[14]## MS27[46]## PT0[0-8][AE] HR10A {EGG,FGG}.#B NC[3-7][FM]
    examples:
      - {part_number: D38999/26WB35PN, gives: {screening: military}}

  card_edge_connector:
    title: card-edge connector
    parent: connector
    words: card edge, edge card
    qualifiers: PCIe, PCI express, DIMM, SODIMM, SO DIMM, edge
    examples:
      - {description: CONN PCI EXPRESS FEMALE 36POS}

  terminal_block:
    title: terminal block or terminal
    parent: connector
    words: >-
      terminal block, term block, term blk, screw terminal, screw clamp, terminal, WAGO, *klemme, bornier, borne,
      bornera, morsetto, morsettiera, клемма, клеммник, 端子
    series: OST[TVOQ]@ MKDS MSTB KF{1,2,3}## DG{1,3}## TB00#- 691#########$ 28283#-
    examples:
      - {description: TERM BLK 2P 5.08MM, gives: {pins: 2}}

  holder:
    title: battery, fuse or card holder
    parent: connector
    words: >-
      holder, battery holder, batt holder, cell holder, battery clip, battery retainer, battery contact, retainer,
      fuse holder, fuse clip, fuse block, card holder, card socket, card slot, micro SD, SD card, SIM socket,
      batteriehalter, sicherungshalter, porte fusible, portafusible, держатель, 电池座, 卡座, ホルダ, support de pile,
      portapilas, portafusibile, portabatteria, 保险丝座, 電池座
    series: DM3[ABCD] BU2032 BH-## BK-### BAT-HLD
    examples:
      - {designator: BT1, value: CR2032, footprint: BatteryHolder_Keystone_3002_1x2032}
