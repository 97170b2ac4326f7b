import pytest

from tests.support.boms import codes, counted, read

ROWS = "1;R1 R2;2;10k;Resistor thin film;0603;RC0603FR-0710KL\n2;C1;1;100nF;Capacitor X7R;0402;GRM155R71C104K"
ROLES = ["reference", "quantity", "value", "description", "footprint", "part_number"]


def roles(text):
    return [column.role for column in read(text).columns]


@pytest.mark.parametrize(
    "header",
    [
        "Nr.;Bauteil;Stückzahl;Wert;Bezeichnung;Gehäuse;Hersteller-Teilenummer",
        "N°;Repère;Qté;Valeur;Libellé;Boîtier;Référence",
        "Nº;Designador;Cant.;Valor;Descripción;Encapsulado;Número de parte",
        "Pos.;Riferimento;Q.tà;Valore;Descrizione;Contenitore;Codice produttore",
        "№ п/п;Поз. обозначение;Кол-во, шт.;Номинал;Наименование;Корпус;Артикул",
        "序号;位号 Designator;数量(Qty);参数;物料描述;封装;规格型号",
        "項番;部品番号;員数;定数;品名;ﾊﾟｯｹｰｼﾞ;メーカー型番",
        "Item;Ref / Repère;Menge / Qty;Value;Prod name/Func des;Size;Manufacturer/MPN",
    ],
)
def test_headings_in_each_language(header):
    assert (roles(f"{header}\n{ROWS}")[1:], codes(f"{header}\n{ROWS}")) == (ROLES, [])


def test_unknown_headings_are_told_from_their_cells_with_a_warning():
    text = f"Lp;Oznaczenie;Ilość;Wartość;Opis;Obudowa;Kod\n{ROWS}"
    assert roles(text)[1:] == ROLES
    (warning,) = read(text).warnings
    assert warning.code == "guessed-column"
    assert "'Ilość' as the quantity" in warning


@pytest.mark.parametrize("header", ["", "Lp;Oznaczenie;Ilość;Wartość;Opis;Obudowa;Kod\n"])
def test_no_row_of_parts_is_taken_for_the_header(header):
    assert counted(f"{header}{ROWS}\n3;R9;1;DNP;Resistor;0603;") == {"R1 R2": 2, "C1": 1}


def test_row_numbers_and_inputs_are_not_taken_for_quantities():
    assert counted("Lp,Description,Pins,Ile\n1,Fuse,2,7\n2,Relay,8,3") == {2: 7, 3: 3}
    assert counted("Lp,Description,Pins\n1,Fuse,2\n2,Relay,8") == {2: 1, 3: 1}


def test_a_column_of_notes_under_an_unknown_heading_is_applied():
    assert counted("Ref,Value,Uwagi\nR1,1k,DNP\nR2,1k,") == {"R2": 1}


def test_parts_above_the_header_are_not_passed_over_in_silence():
    assert codes("R9,1,1k\nRef,Qty,Value\nR1,1,1k") == ["rows-above-header"]
