# Things on a BOM that are not electronic parts. A line of one of these kinds is skipped, with the reason given here.
format: 1

kinds:
  fiducial:
    title: fiducial
    skip: A fiducial, not a part.
    designators: FID FD FM
    words: fiducial, passmarke, passermarke, реперный знак
    examples:
      - {designator: FID1, value: Fiducial}

  mounting_hole:
    title: mounting hole
    skip: A hole, not a part.
    designators: MH HOLE MTG
    other_designators: H U$ M MK X P J
    words: >-
      mounting hole, mount hole, mtg hole, tooling hole, screw hole, ^hole, M2 hole, M3 hole, M4 hole, mounting pad,
      mount pad, bohrung, befestigungsloch, trou de fixation, agujero, отверстие, 安装孔, 定位孔, 取付穴
    examples:
      - {designator: H3, description: M3 Hole with no copper}

  test_point:
    title: test point
    skip: A test point, which has no function in service.
    designators: TP
    other_designators: J P U$ X
    words: >-
      test point, test pad, ^conn test point, ^PC test point, testpunkt, messpunkt, point de test, punto de prueba,
      контрольная точка, 测试点, テストポイント
    examples:
      - {designator: TP1, value: GND, footprint: TestPoint_Pad_D1.0mm}

  artwork:
    title: copper or printing on the board
    skip: Copper or printing on the board, not a part.
    designators: LOGO NT SJ
    other_designators: JP J G N U$ W P H
    words: >-
      logo, net tie, solder jumper, solder bridge, trace jumper, SMT jumper, SMD jumper, jumper SMT, ^wire pad,
      ^solder pad, silkscreen, OSHW, lötbrücke, lötjumper, ^solder wire pad
    footprints: SJ$ SYMBOL$
    examples:
      - {designator: JP1, value: SolderJumper_2_Open, footprint: SolderJumper-2_P1.3mm_Open}

  drawing_frame:
    title: drawing frame
    skip: The frame of a drawing, not a part.
    designators: FRAME
    words: schematic frame
    examples:
      - {designator: FRAME1, description: Schematic Frame}

  bare_board:
    title: bare board
    skip: The bare board, which is rated by the `board` entry of a project file.
    designators: PCB PWB
    words: >-
      PCB, PWB, bare PCB, blank PCB, bare board, raw PCB, printed circuit board, printed wiring board, leiterplatte,
      ^platine, circuit imprimé, circuito impreso, circuito stampato, печатная плата, 印制板, 电路板, プリント基板
    examples:
      - {description: "PCB, main board, rev B"}

  hardware:
    title: mechanical hardware
    skip: Mechanical hardware, not an electronic part.
    designators: HS MP MECH SCREW STANDOFF
    other_designators: H M SH MK
    words: >-
      screw, cap screw, ^scr pan, bolt, nut, locknut, washer, standoff, stand off, spacer, rivet, ^stud,
      threaded insert, dowel, heat sink, heat spreader, enclosure, ^housing, chassis, bracket, cover, ^mechanical,
      weldment, overlay, emblem, location pin, locating pin, ^insert, ^hook, ^lid, ^bezel, ^panel, faceplate,
      front panel, ^plate, base plate, top plate, mounting plate, mechanical assembly, mount assembly, ^frame, ^clip,
      ^clamp, cable tie, cable clamp, cable gland, zip tie, grommet, gasket, O ring, ^seal, ^spring, hinge, ^handle,
      ^latch, vent, fastener, bumper, bumpon, rubber foot, rubber feet, RF shield, EMI shield, ^shield, shield can,
      shielding can, shield cover, shield frame, radome, knob, key cap, dust cap, light pipe, lightpipe, light guide, ^lens,
      ^insulator, fan guard, finger guard, card guide, sheet metal, die cast, *schraube, unterlegscheibe,
      abstandshalter, abstandsbolzen, distanzhülse, kühlkörper, ^gehäuse, dichtung, ^vis, écrou, rondelle, entretoise,
      dissipateur, ^boîtier, tornillo, tuerca, arandela, separador, disipador, carcasa, ^vite, ^dado, rondella,
      distanziale, dissipatore, винт, болт, гайка, шайба, стойка, радиатор, ^корпус, 螺丝, 螺钉, 螺母, 垫圈, 垫片, 铜柱, 散热片, 散热器,
      外壳, 屏蔽罩, ねじ, ネジ, ナット, ワッシャ, スペーサ, ヒートシンク, *mutter, *muttern, thumbscrew, setscrew, jackscrew, helicoil,
      threaded rod, retaining ring, circlip, cotter pin, ^bearing, ^ball bearing, bushing, ^shim, ^pulley,
      capacitor clamp, capacitor clip, insulator pad, insulating pad, lead spacer, switch cap, button cap, fan filter,
      air filter, dust filter, fan grille, wrist strap,
      DIN rail clip, ^DIN rail, mica insulator, plastic foot, plastic feet, wedge lock, card ejector, PCB support,
      board support, stiffener, strain relief, cable duct, cable clip, heat pipe, mounting kit, mounting hardware,
      ^scheibe, federring, blindniet, ^niete, gummifuß, frontplatte, ^winkel, ^halterung, ^deckel, kabelbinder,
      kabelverschraubung, radiateur, boulon, ^capot, équerre, remache, perno, ^tapa, ^viti, ^dadi, bullone, rivetto,
      coperchio, шуруп, саморез, заклепка, крышка, кронштейн, втулка, прокладка, шпилька, стяжка, 螺栓, 螺柱, 螺絲, 铆钉, ^支架,
      脚垫, ^面板, 扎带, ^ボルト, ^ビス, 小ねじ, 筐体, 放熱器, 結束バンド
    examples:
      - {description: "SCREW, CAP, SOCKET HEAD"}
      - {description: KNOB FOR POTENTIOMETER 6MM}
      - {description: Zylinderschraube M3x8}
      - {description: Fan filter 80mm}
      - {description: Capacitor clamp 35mm}

  crimp_contact:
    title: crimp contact
    skip: A contact, which is rated with the connector that holds it.
    words: crimp pin, crimp contact, crimpkontakt
    examples:
      - {description: Crimp pins for the housing}

  material:
    title: material
    skip: A material, not a part.
    words: >-
      ^solder, solder paste, ^flux, adhesive, ^epoxy, ^glue, loctite, threadlocker, thread locker, sealant, ^silicone,
      RTV, potting, conformal coat, conformal coating, thermal paste, thermal grease, thermal compound, ^thermal pad,
      thermal interface, gap pad, gap filler, heat shrink, shrink tube, ^tubing, ^sleeve, ^wire, hook up wire,
      tape roll, adhesive tape, ^tape, marking tube, interface material, kapton, ^foam, ^paint, ^absorber, lötzinn,
      klebstoff, wärmeleitpaste, schrumpfschlauch, ^colle, adhesivo, припой, клей, 焊锡, 胶水, 导热, 接着剤, thermal gel, gel, ^thermal putty, antistatic foam, conductive foam, lubricant,
     
      ^solder wire, silver tape, copper tape, foil tape, sided tape, foam tape, insulating tape, ^grease, underfill,
      ^varnish, isopropyl, sil pad, klebeband, ruban adhésif, gaine thermorétractable, pâte thermique, cinta adhesiva,
      pasta térmica, nastro adesivo, guaina termorestringente, термопаста, термоусадка, герметик, 热缩管, 胶带, 三防漆, ^はんだ,
      熱収縮チューブ
    examples:
      - {description: "WIRE, 22 AWG"}
      - {description: "Thermal, Gel, low impedance"}

  packaging:
    title: packaging, label or document
    skip: Packaging, a label or a document, not a part.
    words: >-
      label, sticker, nameplate, name plate, decal, bag, box, cardboard, carton, shipping box, ^packaging, ^packing,
      desiccant, ^pallet, user manual, ^manual, user guide, quick start, leaflet, drawing, instruction sheet,
      work instruction, ^schematic, ^document, ^specification, ^firmware, ^software, gerber, etikett, aufkleber,
      verpackung, karton, étiquette, emballage, etiqueta, embalaje, etichetta, imballaggio, этикетка, упаковка, 标签, 包装,
      纸箱, 说明书, ラベル, 梱包, bubble wrap, warranty card, silica gel, typenschild, *anleitung, ^sachet, ^scatola, коробка,
      инструкция, 取扱説明書
    examples:
      - {description: ESD bag}
