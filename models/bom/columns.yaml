# The words of a BOM's header, and its ways of saying that a part is not fitted. docs/reference/boms.md explains them.
# Every entry is a regular expression that ignores letter case.
format: 1

# A heading is compared whole, without its spaces, punctuation, bracketed unit or final number, and with "#" as "number".
# One column each is taken for reference, quantity and model: the one whose pattern comes first.
roles:
  reference:
    - (part|component|comp)?(ref|refs|references?)(des|designators?|designations?)?
    - designators?|partdesignators?|identifiers?|identificador(es)?|identificatore|riferiment[oi]|referencias?|schematic(ref|reference)|refdeslist|references?s
    - bezeichner|referenz(en)?|références?|repères?|位号|位號|元件标号|позиционноеобозначение|обозначение
  quantity:
    - (qty|quantity)(per)(pcb|board|assembly|assy|unit)
    - qty|quantity|qnty|quan|qnt|count|(component|part)count
    - (qty|quantity)(required|requested|needed)|(requested|required|bom)(qty|quantity)|pcs|pieces
    - anzahl|menge|stück|stk|qté|quantité|cantidad|quantità|quantidade|数量|用量|количество|колво
    - (order|total)(qty|quantity)|(qty|quantity)(total|ordered)|amount
  model:
    - model|relmodel
  dnp:
    - dnp|dnf|dni|dnm|dns|nopop|nofit|nostuff|excludefrom(board|bom)
    - donot(populate|place|fit|install|stuff|mount)|not(populated|fitted|placed|mounted)
  fitted:
    - fitted|populate|populated|population|mounted|install|installed|stuff|stuffed|place|placed|assemble|bestückt
  value:
    - (part|component|cmp)?(value|val)|wert|valeur|valor|值|参数|номинал
    - comment|name|part|designation|désignation|designación|identificación
  description:
    - (part|item|product|component|detailed)?(description|desc|descr)|nomenclature
    - device|libref|libraryref(erence)?|libpart|cmpname|(part|component|plain|item|product)name|symbol|designitemid|component
    - (part|component)?(type|category|class)|beschreibung|bezeichnung|descripción|描述|名称|наименование
  footprint:
    - (pcb)?(footprint|decal)(name)?|footprints|pattern|landpattern|case|casepackage|casecode|size
    - (supplierdevice)?package(case|type|name|reference)?|gehäuse|bauform|boîtier|empreinte|huella|encapsulado|impronta|封装|корпус
  part_number:
    - mpn|pn|partn(o|r|um|umber)|model|modelnumber|ordercode|型号|teilenummer
    - (manufacturers?|manuf|manf|mfg|mfr|mfgr|mf)(part|partn(o|r|um|umber)|pn|n(o|um|umber))
  manufacturer:
    - (manufacturer|manuf|manf|mfg|mfr|mfgr|mf)(name)?|maker|brand|hersteller|fabricant|制造商|品牌
  # In a CAD tool's BOM these are ratings. In a parts list, a heading that is an input of the row's model is that input.
  rating:
    - (voltage|power|current)(rated|rating|watts|max)?|wattage|watts|volts|rating|ratings|characteristics|spec|specs
    - dielectric|material|temperaturecoefficient|tempco|tolerance|tol|parameters|frequency|technology|function|style
  level:
    - (bom|indent(ure)?)?level|lvl
  note:
    - notes?|remarks?|comments|(assembly|bom)(notes?|options?)|assembly|config|variant|options?|status|bemerkung|备注
  ignore:
    - item|itemn(o|um|umber)|id|line|linen(o|um|umber)|index|no|number|pos|row|序号|layer|side|rotation|height
    - datasheet|url|link|.*(price|cost|stock|availability|leadtime|rohs|lifecycle).*|uom|units?|revision|rev|date
    - (supplier|vendor|distributor|digikey|mouser|lcsc|jlc|farnell|newark|arrow|rspart).*|sku|lot

# These headings are the designators only if most of their cells begin like one.
possible_reference:
  - parts?|locations?|positions?|pos|name|id|item|components?|bauteile?|customer(reference|ref|number|no|partnumber)
# These say what is fitted only if every cell is a yes or a no. FIT may be a rate, and Mount may be SMD.
possible_fitted: fit|mount|assembly|assembled
designator: (?:[RCLDQUJPXYFSKT]|IC|SW|FB|RN|TP|LED|CN|JP)\$?\d{1,4}(?![\w.])

# In a dnp or fitted column.
"yes": y|yes|true|1|x|ja|oui|wahr|vrai|✓|✔|是|excluded.*|fit|fitted|populated?|mounted|installed
"no": n|no|false|0|nein|non|falsch|faux|否|-+
# In a dnp column these mean the opposite of "yes".
is_fitted: fit|fitted|populated?|mounted|installed

# Anywhere in a value, description, footprint, part number, note, or dnp or fitted column.
not_fitted:
  - (?<![a-z0-9])(dnp|dnf|dni|dnm|d\.n\.p|no ?(stuff|fit|mount)|no(pop|load)|unpopulated|unfitted|unbestückt|nicht bestück\w+)(?![a-z0-9])
  - \b(do[ _-]?not|don't)[ _-]?(populate|place|fit|install|stuff|mount|load|assemble)\b
  - \bnot[ _-](populated|placed|fitted|installed|stuffed|mounted|loaded|assembled)\b
  - 不贴|不焊|空贴
  - (^|\()no (pop|load)\b
# Not in a description, where a regulator may be stable with no load.
not_fitted_outside_prose: (?<![a-z0-9])no (pop|load)(?![a-z0-9])
# A note that names parts is about those.
mention: \b(?-i:[RCLDQUJ]|IC|SW|FB|RN|LED|JP)[1-9]\d{0,2}\b
# Only in a value or note. Elsewhere, and among other words, NC may be a normally closed contact.
not_fitted_value:
  - ^\(?n[./]?[cmfpi]\.?\)?$
  - ^[\d.]++[pnuµμmkr]?\d*[fhrΩ]? ?([/_(] ?n[cm]\)?|[ -]nc)$
  - ^n[acmps](\(.*\d.*\)$|/[RC]?\d)

# A cell that marks a row as a sum or a signature, when the row has no designator.
not_a_part: (grand |sub ?)?totals?\b.{0,30}|sum|summe|gesamt|合计|итого|(approved|checked|generated|created|prepared)( by| on)?\b.*
# The first cell of a row that states a fact about the file, such as "Date:".
label: '.{1,40}:'
# A cell that stands for nothing, and what may follow the number in a column of values.
placeholder: '[-–—~?]+|n/a|tbd'
tolerance: ' ?(±|\+/?-) ?[\d.,]+ ?(%|ppm|pF)$| [\d.,]+ ?%$'
# What may stand beside a quantity.
pieces: (?<=\d) ?(pcs?|pieces?|ea|each|stk|x)\.?$|^x(?=\d)
# Headings of ratings whose bare numbers have these units.
in_volts: volt
in_watts: watt|power
# A designator cell that ends like this does not list them all.
cut_short: (\.\.\.|…|\betc\.?)$
