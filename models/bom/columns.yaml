# The words of a BOM's header and rows, in English, German, French, Spanish, Italian, Russian, Chinese and Japanese.
# docs/reference/boms.md explains them. Every entry is a regular expression that ignores letter case.
format: 1

# ---- Headings ----
# A heading is compared whole, without its spaces, punctuation, bracketed unit or final number, and with "#" as "number".
# One in two languages, such as "Menge / Qty", is also compared by its halves.
# One column each is taken for reference, quantity and model: the one whose pattern comes first.
roles:
  reference:
    - (part|component|comp)?(ref|refs|references?)(des|designators?|designations?)?
    - designators?|partdesignators?|schematic(ref|reference)|refdeslist|references?s|circuit(ref|reference|symbol)s?|identifiers?
    - bezeichner|referenz(en|bezeichnung|kennzeichen)?|(bauteil|betriebsmittel)kennzeichen|bmk|bestück(ungs)?position(en)?
    - rep[èe]res?(topo(logiques?|graphiques?)?)?|d[ée]signateurs?|designador(es)?|identificador(es)?|identificatore|riferiment[oi]|rif|designator[ei]
    - поз(иционн[оы]е)?обозн(ачени[ея])?|обозначение|(元件|器件|元器件|零件|参考|贴片)?(位号|位號|标号)|位置号|参考编号|(回路|部品|参照)記号|(回路|参照|配置)番号|リファレンス(番号)?
  quantity:
    - (qty|quantity)(per)?(pcb|board|assembly|assy|unit|parent)|(qty|quantity)per|unit(qty|quantity)|单[板机位台][用数]量|單位用量
    - qty|quantity|qnty|quan|qnt|count|(component|part)count
    - (qty|quantity)(required|requested|needed|reqd|used)|(requested|required|bom|component|comp)(qty|quantity)|pcs|pieces|usage|numberoff
    - anzahl|anz|menge|st(ü|ue)ck(zahl)?|stk|qt[ée]s?|quantit[ée]s?|cantidad|cant|unidades|uds|quantit[àa]|qt[àa]|pezzi|quantidade|qtd
    - количество(шт)?|кол(во)?(шт)?|数量|數量|用量|个数|個数|員数|使用数量?|必要数量?
    - (order|total|ext|extended)(qty|quantity)|(qty|quantity)(total|ordered)|amount|(gesamt|bestell)menge|(购买|采购|订购|需求|总)数量|(注文|発注|購入)数量?
  model:
    - model|relmodel
  dnp:
    - dnp|dnf|dni|dnm|dns|nopop|nofit|nostuff|excludefrom(board|bom)
    - donot(populate|place|fit|install|stuff|mount)|not(populated|fitted|placed|mounted|installed)
    - (nicht|un)best(ü|ue)ck(t|en)|non(mont[ée]|c[âa]bl[ée])|nomonta(r|do)|nonmonta(re|to)|неустанавливать|不贴|不焊|未実装|非実装
  fitted:
    - fitted|populate|populated|population|mounted|install|installed|stuff|stuffed|place|placed|assemble
    - best(ü|ue)ck(t|en)|mont[ée]|c[âa]bl[é]|monta(r|do|re|to)|устанавливать|是否(贴装|贴片|焊接|安装)|実装有無
  value:
    - (part|component|cmp)?(value|val)|werte?|bauteilwert|valeur|valore?|номинал|значение|值|参数值?|[数阻容]值|标称值|値|定数
    - comment|name|part|designation|désignation|designaci[óo]n|identificaci[óo]n
  description:
    - (part|item|product|component|detailed|material|object|functional)?(description|desc|descr)|nomenclature|funcdes
    - device|libref|libraryref(erence)?|libpart|cmpname|(part|component|plain|item|product|prod)name|symbol|designitemid|component
    - (part|component)?(type|category|class)
    - (artikel|bauteil)?(beschreibung|bezeichnung)|benennung|bauteile?|bauelement|komponente|typ|kategorie|(material|objekt)?kurztext
    - libell[ée]|composants?|cat[ée]gorie|nom|descripci[óo]n|denominaci[óo]n|componentes?|nombre|tipo|categor[íi]a|descrizione|denominazione|nome
    - наименование|описание|название|тип|компонент
    - (商品|物料|元件|器件|元器件|零件|产品|规格)?(名称|名稱|描述|分类|类别|类型)|说明|說明|品名|部品名称?|種類|種別|分類|説明|品目
  footprint:
    - (pcb)?(footprint|decal)(name)?|footprints|pattern|landpattern|case|casepackage|casecode|size
    - (supplierdevice)?package(case|type|name|reference)?|geh(ä|ae)use(form)?|bauform|baugröße|bo[îi]tier|empreinte|huella|encapsulado|impronta|contenitore
    - корпус|посадочноеместо|типоразмер|(元件|器件|pcb)?封[装裝](规格|形式|类型)?|パッケージ|フットプリント|形状|サイズ
  part_number:
    - mpn|pn|partn(o|r|um|umber)|model|modelnumber|ordercode|(product|type)n(o|umber)
    - (manufacturers?|manuf|manf|mfg|mfr|mfgr|mf)(part|partn(o|r|um|umber)|m?pn|n(o|um|umber)|ref|reference|code)
    - hersteller(teile|artikel|bestell)?(nummer|nr|bezeichnung)|(teile|typen|artikel|bestell|sach)(nummer|nr)|typenbezeichnung
    - r[ée]f([ée]rence)?(du)?(fabricant|constructeur)|références?|num[ée]rodepi[èe]ce|referencias?|n(o|[úu]mero)?de(parte|pieza)|(ref(erencia)?|c[óo]digo)(del?)?fabricante|modelo
    - codice(del)?(produttore|costruttore|articolo)?|modello|артикул(производителя)?|партномер|(номер|код)производителя|маркировка
    - (商品|规格|产品|厂家|厂商|制造商|原厂|器件)?(型号|型號)|(厂家|厂商|制造商|原厂)(料号|编号|零件编号)|(メーカー?)?(品番|型番|型名|型式)
  manufacturer:
    - (manufacturer|manuf|manf|mfg|mfr|mfgr|mf)(name)?|maker|brand|hersteller|fabricante?|constructeur|marque|marca|produttore|costruttore
    - производитель|изготовитель|制造商|製造商|品牌|厂家|厂商|生产厂家|メーカー?名?|製造元
  # In a CAD tool's BOM these are ratings. In a parts list, a heading that is an input of the row's model is that input.
  rating:
    - (voltage|power|current)(rated|rating|watts|max)?|wattage|watts|volts|rating|ratings|characteristics|spec|specs
    - dielectric|material|temperaturecoefficient|tempco|tolerance|tol|parameters|frequency|technology|function|style
    - (nenn)?(spannung|leistung)|toleranz|tension|puissance|tolérance|tensión|voltaje|potencia|tolerancia|tensione|potenza|tolleranza
    - напряжение|мощность|допуск|(额定)?(电压|功率)|耐压|精度|规格(参数)?|規格|定格(電圧|電力)?|耐圧|許容差|仕様
  level:
    - (bom|indent(ure)?|assembly|explosion|structure)?(level|lvl|lev)|indent(ure)?|depth
    - (struktur|stücklisten|baukasten)?(stufe|ebene)|niveau|nivel|livello|уровень|层级|层次|階層|阶层|レベル
  # Marks a row as another source for the part above it.
  alternate:
    - (is)?(alt|alternate|alternative|substitute|secondsource)|primaryalt(ernate)?
  note:
    - notes?|remarks?|comments|(assembly|bom|build|fitting|mounting|placement)(notes?|options?|info(rmation)?|instructions?|comments?|status)
    - assembly|config|variant|options?|status|instructions?
    - (bemerkung|anmerkung)(en)?|hinweise?|kommentar|bestückung|remarques?|commentaires?|observa(tions?|ci[óo]n(es)?)|notas?|comentarios?|osservazioni|commenti
    - примечани[ея]|прим|комментари[йи]|备注|備註|備考|注記|コメント
  ignore:
    - item|(item|find|sl|sr|s)n(o|um|umber)|id|line|linen(o|um|umber)|index|no|nr|number|pos|row|layer|side|rotation|height
    - datasheet|url|link|.*(price|cost|stock|availability|leadtime|rohs|lifecycle).*|uom|units?|revision|rev|date
    - (supplier|vendor|distributor|digikey|mouser|lcsc|jlc|farnell|newark|arrow|rspart).*|sku|lot
    - .*(preis|prix|precio|prezzo|цена|стоимость|单价|金额|价格|単価|金額|価格).*|(lieferant|fournisseur|proveedor|fornitore|поставщик|供应商).*
    - lfdnr|einheit|datenblatt|unité|unidad|unità|пп|序号|项次|单位|商品编号|項番|単位

# These headings are the designators only if most of their cells look like one.
possible_reference:
  - parts?|locations?|positions?|pos|name|id|item|components?|customer(reference|ref|number|no|partnumber)
  - bauteile?|bezeichnung|kennzeichen|positionen|références?|referencias?|composants?|componente?s?|componenti|posici[óo]n(es)?|posizion[ei]|sigla
  - поз|позиция|位置|(元件|器件)?编号|部品番号|記号|番号
# These say what is fitted only if every cell is a yes or a no. FIT may be a rate, and Mount may be SMD.
possible_fitted: fit|mount|assembly|assembled|bestückung|montage|montaje|montaggio|монтаж|установка|贴装|実装
# These give the levels of an indented BOM if they are numbered 1, 1.1, 1.2, 2.
possible_level: item(n(o|um|umber))?|pos|position|no|nr|number|line|index|序号
# A quantity under such a heading is that in the whole product, so it is not multiplied by its assembly's.
total_quantity: total|\bext|gesamt|总|総
# A column with such a heading is about one build of several, so its marks are not applied unasked.
variant_heading: variant|proto|flight|build|option|version|config|rev
# Headings of ratings whose bare numbers have these units.
in_volts: volt|spannung|tensi[oó]n|напряжение|电压|耐压|電圧|耐圧
in_watts: watt|power|leistung|puissance|poten[cz]i?a|мощность|功率|電力

# ---- What the cells of a column look like, where its heading is unknown ----
looks_like:
  footprint:
    - (^|[_:\s]|^[a-z]{1,3})(0201|0402|0603|0805|1206|1210|1812|2010|2512)(?![\da-z])|^(402|603|805)$
    - (^|[_:\s])(sot|sod|soic|so|[tm]?s?sop|[ltv]?qf[pn]|dfn|bga|p?dip|to|do|sc)-?\d|^(sm[abcd]|tht|d2?pak)$
  value:
    - ^\d*[.,]?\d+ ?([pnuµμ]\d*[fh]?|[km]?(ohms?|Ω|r)\d*|[km]\d*|m[fh]|[km]hz)(?![a-z\d])
  description:
    - \b(res|resistor|cap|capacitor|diode|led|transistor|mosfet|ic|conn|connector|inductor|crystal|switch|relay|fuse|regulator)\b
    - widerstand|kondensator|résistance|resist(encia|enza|ore)|condensa(teur|dor|tore)|diodo|резистор|конденсатор|диод|микросхема|电阻|电容|二极管|抵抗|コンデンサ|ダイオード
  part_number:
    - ^(?=.*\d)(?=.*[a-z])(?!c\d+$)(?!.*-nd$)(?-i:[A-Z\d][A-Z\d#/+.,-]{4,30})$

# ---- Designators ----
designator: (?:[RCLDQUJPXYFSKT]|IC|SW|FB|RN|TP|LED|CN|JP|V[DT]|D[AD]|X[PS])\$?\d{1,4}(?![\w.])
# A designator cell that ends like this does not list them all.
cut_short: (\.\.\.|…|\b(etc|usw)\.?)$
# U1A and U1B are units of one package if their letters are these.
multi_unit_prefix: U|IC|N|D[AD]|OK|OC|ISO|R[NPA]|K|RLY?
# These may be too, unless the row's quantity counts each of them.
possible_multi_unit_prefix: Q|T|TR|V[DT]?|D|LED|J|P|X|CN|CON|SW?
# The letters of an assembly in an indented BOM. A row with any other designator is a part, whatever is below it.
assembly_prefix: A|ASS?Y|ASM|PCB?A?|BG|MOD|M|PS|TB
# Words that name an assembly, in a BOM that shows its levels only by indents or row groups.
assembly_words:
  - \b(sub-?)?(assembly|assemblies|assy|asm|pcba|pwa|cca|boards?|cards?|modules?|units?)\b(?![ -](to|edge|mount|connector|socket|holder|guide|lock))
  - baugruppe|platine|\b(modul|einheit|carte|ensemble|tarjeta|conjunto|m[oó]dulo|scheda|assieme|плата|блок|модуль|узел|сборка)\b|组件|組件|模块|模組|单板|基板|ユニット

# ---- Parts that are not fitted ----
# In a dnp or fitted column.
"yes": y|yes|true|1|x|ja?|oui|s[íiì]|да|wahr|vrai|verdadero|vero|истина|✓|✔|✅|☑|√|是|有|○|〇|はい|excluded.*|fit|fitted|populated?|mounted|installed|bestückt|実装
"no": n|no|false|0|nein|non|нет|falsch|faux|falso|ложь|否|無|なし|いいえ|-+
# In a dnp column these mean the opposite of "yes".
is_fitted: fit|fitted|populated?|mounted|installed|bestückt|実装

# Whole words, anywhere in a value, description, footprint, part number, quantity, note, or dnp or fitted column.
not_fitted:
  - dn[pfimsl]|d\.n\.[pfi]|no[ _-]?(stuff|fit|mount|install|place|populate)|no[_-]?(pop|load)|un(populated|fitted|mounted|stuffed|placed|installed)|de-?pop(ulated?)?
  - (do[ _-]?not|don['’]?t|never)[ _-]?(populate|pop|place|fit|install|stuff|mount|load|assemble|solder)
  - (not?n?|no longer|never|(is|are|wo|should|must)n['’]?t)[ _-]((to )?be |normally |currently |usually |yet )?(populated|placed|fitted|installed|stuffed|mounted|assembled)
  - not[ _-]((to )?be )?loaded|excluded? from (the )?(assembly|build)
  - unbest(ü|ue|u)ckt\w{0,2}|nicht[ _-](zu )?(best(ü|ue|u)ck|montier|einbau|eingebau)\w+
  - non[ -](mont|c[âa]bl|[ée]quip|implant|install|pos|peupl)([ée]e?s?)|ne pas (monter|c[âa]bler|[ée]quiper|implanter|installer|poser|placer|souder)
  - (no|sin) (se )?(mont|instal|coloc|pobl)(ar|a|an|ad[oa]s?)|non (mont|install|popol)(are|at[oaie])
  - не ?(устанавлива\w+|установл\w+|ставить|ставится|монтир\w+|паять|запаива\w+)
# The same, in languages that put no spaces between words.
not_fitted_unspaced: 不[贴貼焊]|空[贴貼]|不安?[装裝]|不上件|未[贴焊]|[未非不]実装|実装(しない|せず|不要|なし|無し)|[未非]搭載
# After those words, these make the phrase an instruction on how to fit the part.
how_to_fit:
  - ' (it |them )?(near|close|next to|under|over|above|upside|backwards?|reversed?|flush|before|until|by hand|too|with(in|out)|directly)\b'
  - ' (the |an? |its )?(heat ?sink|(pin|lead|leg|pad)s? \d+|(thermal|exposed|cent(re|er)|ground) pad|tab|screws?|washers?|insulator)\b'
# Before those words, these deny them, put them in the past, or limit them to parts that the note does not name.
casts_doubt: \b(was|were|previously|formerly|originally|used to be|from|not|not an?|no longer|(\d+|one|two|three) of( the)? (\d+|them|these)( is| are)?|some( are)?)[ :'"]+$
# A whole note that suggests an empty place, and does not say so.
may_be_unfitted: optional|option|spare|placeholder|reserved|provision( only)?|(reserved )?for future use|(debug|test|prototypes?) only
# These make it depend on something that the BOM does not settle.
conditional: \b(if|unless|when|falls|wenn|если)\b
# Only where they are a whole cell or clause, apart from designators. "Pin 3 not used" says nothing of the part.
not_fitted_phrase:
  - (leave|left|keep) (the |this |these )?(it |them |(pad|footprint|part|position|location)s? )?(empty|open|blank|off|out|vacant|unsoldered)( \(.*)?
  - (omit(ted)?|skip|exclude|do not include)( (this|these)( parts?| components?)?)?|not (currently |normally )?(used|required|needed|present|included|soldered)
  - (leave off|not on) (the )?(board|pcb)|not (fit|mount|install|populate|place)
  - unused|empty|no (part|component)|(footprint|pads?) only|removed?|deleted?|do not use
  - entfällt|entfallen|(frei|leer|offen) ?lassen|nicht (verwendet|benötigt)|laisser (vide|libre)|non utilisée?s?|dejar (vac[íi]o|libre)|no (usado|utilizado)
  - lasciare (vuoto|libero)|non (usato|utilizzato)|не используется|отсутствует|留空|不用|未使用|不要
# The same, but only in a value or note. Elsewhere NC may be a normally closed contact.
not_fitted_abbreviation: n[./]?[cmfpi]|n\. ?b|open
# What may follow either, as in "not used in this version".
in_this_build: ' (in|on|for) (this|the final|production|series)( \w+)?$| (by default|for now|initially)$'
# Not in a description, where a regulator may be stable with no load.
not_fitted_outside_prose: (?<![a-z0-9])no (pop|load)(?![a-z0-9])
# Anywhere: at the start of a cell or a bracket, those words are not prose.
not_fitted_opening: (^|\()no (pop|load)\b
# Only in a value or note, together with the value that the part would have.
not_fitted_value:
  - ^[\d.]++[pnuµμmkr]?\d*[fhrΩ]? ?([/_(] ?n[cm]\)?|[ -]nc)$
  - ^n[acmps](\(.*\d.*\)$|/[RC]?\d)
# The words of a note that fits some designators and not others: "Fit R1 only", "DNP except R1".
fit_word: \b(fit(ted)?|populated?|install(ed)?|mount(ed)?|stuff(ed)?|placed?|bestück\w+)\b
only_word: \b(only|nur)\b
except_word: '\b(?:except(?: for)?|other than|apart from|außer|sauf|excepto|salvo|tranne|eccetto|кроме)\b'
# A note that names parts is about those.
mention: \b(?-i:[RCLDQUJ]|IC|SW|FB|RN|LED|JP)[1-9]\d{0,2}\b
# A heading applies to the rows below it if it has only these words besides those for not fitted.
heading_filler:
  - \b(the|these|all|following|listed|shown|locations?|positions?|footprints?|must|should|shall|will|please|from|on|next|remaining|below|under|line|here|parts?|components?|items?|devices?|section|list|are|is|of|to|be|optional|options?|notes?|in|on|for|this|version|build|board|assembly)\b
  - \b(die|folgenden?|bauteile|teile|komponenten|werden|sind|les|composants|suivants|ci|dessous|los|siguientes|componentes|i|seguenti|componenti|следующие|компоненты|элементы|детали)\b
  - 以下|下列|元器件|元件|器件|物料|部分|清单|部品|下記|[のは]

# ---- Second sources ----
# A whole cell, or the start of one, that marks its row as another source for the part above.
second_source:
  - \(?(alt|alternat(e|ive|iv[oa]?)|sub|substitute|equivalent|(2nd|second)[ -]source|or|oder|ou|или|ersatz(typ)?|équivalent|equivalente|замена|аналог|替代料?|代用料|代替品?)( (part|source))?[ .#]*\d?\)?:?$
  - (alt\.?|alternat(e|ive)|substitute|(2nd|second)[ -]source)( part| source)? (for|to|of)\b
# Under such a heading, a second source may have the number of its part, with or without a letter.
item_number: (item|find|line)( ?(no\.?|number|#))?
# Before a part number or description, on a row that has no designators of its own.
second_source_prefix: (alt\.?|alternat(e|ive|iv)|or|oder|(2nd|second)[ -]source)[ :]

# ---- Other rows and cells ----
# A cell that marks a row as a sum or a signature, when the row has no designator.
not_a_part:
  - (grand |sub ?)?totals?\b.{0,30}|sum|(gesamt|zwischen)?summe|gesamt|totale|合[计計]|[总小]计|итого:?|всего:?
  - (approved|checked|generated|created|prepared)( by| on)?\b.*
# The first cell of a row that states a fact about the file, such as "Date:".
label: '.{1,40}:'
# A cell that repeats the one above it.
ditto: '["“”〃]|''''|-"-|ditto|do\.|dito|idem|same( as above)?|то же|同上'
# A cell that stands for nothing, and what may follow the number in a column of values.
placeholder: '[-–—~?]+|n/a|tbd'
tolerance: ' ?(±|\+/?-) ?[\d.,]+ ?(%|ppm|pF)$| [\d.,]+ ?%$'
# What may stand beside a quantity.
pieces: (?<=\d) ?(pcs?|pieces?|ea|each|off|st(k|ck|ück)?|pi[èe]ces?|pz|uds?|шт|[个個只颗片本点]|x)\.?$|^x(?=\d)
