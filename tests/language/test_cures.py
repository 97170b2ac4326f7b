"""Slips made in copying a page. Each gets its cause and cure, and `--fix` mends those whose cure is certain."""

import json
import random

import pytest

from relmodel.check.fixing import fixed_text
from relmodel.check.runner import check_targets
from relmodel.library.catalog import Catalog

GOOD = """model pump "Pump"
  cite "Rule 7"

input t: real [C] in [-55, 200] "Temperature"
input load: real [W] in [0, 50] "Load"
  default 0.5 because "typical"
input starts: integer in [1, inf) "Starts"
input grade: high | low "Grade"

factor lambda_b [fpmh] "Base" = .012 * exp(-.3 / 8.617e-5 * (1 / (t + 273) - 1 / 298))

table pi_Q "Grade"
  | grade | pi_Q |
  | high | 1.0 |
  | low | 3.5 |

table pi_N "Starts"
  | starts | pi_N |
  | [1, 500] | 1.0 |
  | > 500 | 2000 |

factor pi_L "Load" = when load <= 2 then 1 otherwise 2 * (load + 1) ^ .4

rate = lambda_b * pi_Q * pi_N * pi_L
"""
QUALITY_ROWS = "  | grade | pi_Q |\n  | high | 1.0 |\n  | low | 3.5 |"

# The right text, the slip, and a part of the message. `--fix` must give back the right text.
MENDED = [
    ("3.5", "3,5", "Write 3.5"),
    (".012 *", "0,012 *", "Write 0.012", "0.012 *"),
    ("default 0.5", "default 0,5", "Write 0.5"),
    (".012 * exp", ".012 exp", "Write * exp"),
    ("2 * (load", "2(load", "Write * ("),
    ("pi_Q * pi_N", "pi_Q pi_N", "Write * pi_N"),
    ("pi_Q * pi_N", "pi_Q x pi_N", "x does not multiply"),
    ("pi_Q * pi_N", "pi_Q \u00d7 pi_N", "Write *"),
    ("pi_Q * pi_N", "pi_Q \u00b7 pi_N", "Write *"),
    ("pi_Q * pi_N", "pi_Q (pi_N)", "Write * (", "pi_Q * (pi_N)"),
    ("8.617e-5", "8.617 x 10-5", "Write 8.617e-5"),
    ("8.617e-5", "8.617\u00d710\u207b\u2075", "Write 8.617e-5"),
    ("8.617e-5", "8.617 e-5", "Write 8.617e-5"),
    ("pi_Q", "\u03c0Q", "Write pi_Q"),
    ("lambda_b", "\u03bb_b", "Write lambda_b"),
    ("rate =", "\u03bbp =", "Write rate"),
    ("load <= 2", "load \u2264 2", "Write <="),
    ("load <= 2", "load =< 2", "Write <="),
    ("(-.3", "(\u2013.3", "Write -"),
    (") ^ .4", ") ** .4", "Write ^"),
    ("[1, 500]", "1 to 500", "Write [1, 500]"),
    ("[1, 500]", "1-500", "Write [1, 500]"),
    ("[1, 500]", "1 \u2264 N \u2264 500", "Write [1, 500]"),
    ("> 500", "over 500", "Write > 500"),
    ("> 500", "501 or more", "Write >= 501", ">= 501"),
    ("in [0, 50]", "in 0 to 50", "Write in [0, 50]"),
    ("[1, inf)", "[1, \u221e)", "Write inf"),
    ("default 0.5", "default 0.5 W", "Write 0.5"),
    ("default 0.5", "default 500mW", "Write 0.5"),
    ("default 0.5", "default 0.5 [W]", "Write 0.5"),
    ('0.5 because "', '0.5 "', "follows 'because'"),
    (QUALITY_ROWS, "grade\tpi_Q\nhigh\t1.0\nlow\t3.5", "relmodel table"),
    ("| low | 3.5 |", "| low | 3.5", "no closing"),
    ("  | low | 3.5 |", "  low | 3.5 |", "between bars"),
    ("3.5", "N.A.", "Write n/a", "n/a"),
    ("(load + 1)", "[load + 1]", "round brackets"),
    ("8.617e-5", "8.617e\u22125", "Write 8.617e-5"),
    ("[0, 50]", "[0; 50]", "Write [0, 50]"),
    ("> 500", "]500, inf[", "Write (500, inf)", "(500, inf)"),
    ("default 0.5", "default = 0.5", "No = follows"),
    ("| pi_N |", "| \u03c0N |", "Write pi_N"),
    ("exp(", "e^(", "Write exp"),
    ("exp(", "EXP(", "Write exp"),
    ('"Rule 7"', "\u201cRule 7\u201d", "straight double quotes"),
    ("factor pi_L", "pi_L", "Write factor pi_L"),
    ("table pi_Q", "Table pi_Q", "small letters"),
    ("real [W]", "real (W)", "Write [W]"),
    ("real [W]", "number [W]", "Write real"),
    ("input load:", "input load", "colon"),
    ("high | low", "high, low", "Write high | low"),
    ("* pi_L\n", "* pi_L.\n", "Remove it"),
]
# `--fix` must leave these alone, since they can be read in more than one way.
EXPLAINED = [
    ("2000", "2,000", "Write 2000 or 2.000"),
    ("> 500", "> 5K", "Write > 5000 or > 5120"),
    ("[1, 500]", "1 to 1,500", "[1, 1500]"),
    ("3.5", "\u00b735", "Write .35"),
    (".012", ".012 5", "Write .0125"),
    ("| grade |", "| Qual. level |", "not a name"),
    ("> 500", "over 500 starts", "cannot be read as a band"),
    ("3.5", "3.5*", "footnote"),
    ("3.5", "\u2014", "n/a"),
    ("3.5", '"', "Repeat"),
    ("3.5", "3.O", "Write 3.0"),
    ("3.5", "3 to 4", "one value"),
    ("exp(", "log(", "ln or log10"),
    ("1 / 298", "1 / 2 t", "Write * t"),
    (") ^ .4", ").4", "^ .4"),
    (") ^ .4", ")\u00b2", "Write ^ 2"),
    ("298))", "298)", "never closed"),
    ("298))", "298)))", "closes no bracket"),
    ("load <= 2", "load <= 2 W", "no unit"),
    ("default 0.5", "default 5 V", "unit of voltage"),
    ("when load <= 2 then 1 otherwise", "if load <= 2 then 1 else", "when CONDITION"),
    ('"Rule 7"', "Rule 7", 'Write "Rule 7"'),
    ("high | low", "high | low cost", "Write low_cost"),
    ("input starts", "input daily starts", "Write daily_starts"),
    ("* pi_L\n", "* pi_L Failures/10^6 Hours\n", "Remove the unit"),
    (QUALITY_ROWS, "grade pi_Q\nhigh 1.0\nlow 3.5", "relmodel table"),
]
# These are legal. The last text is the slip with the brackets that say that it is meant.
WARNED = [
    ("^ .4", "^ 1/3", "Write (1/3)", "^ (1) / 3"),
    ("^ .4", "^ 2 / 3", "Write (2 / 3)", "^ (2) / 3"),
    ("8.617e-5", "8.617 * 10^-5", "Write (8.617 * 10^-5)", "(8.617) * 10^-5"),
    ("8.617e-5", "8.617 * 10-5", "Write 8.617e-5", "8.617 * (10-5)"),
    (".012 *", "1.2 * 106 *", "Write 1.2e6", "1.2 * (106) *"),
    (".012 *", "10e-6 *", "Write 1e-6", "(10e-6) *"),
    ("(t + 273)", "t + 273", "Write (t + 273)", "(t) + 273"),
    ("* pi_L\n", "* pi_L * pi_Q\n", "pi_Q twice", "* pi_L * (pi_Q)\n"),
    ("3.5", "035", "Write .035", "(035)"),
    ("3.5", "-3.5", "rate negative", "(-3.5)"),
    (
        "* pi_L\n",
        "* pi_L * pi_T\nfactor pi_T = 1 - t / 100\n",
        "-1 at t = 200",
        "* pi_L * pi_T\nfactor pi_T = (1 - t / 100)\n",
    ),
]


@pytest.fixture
def draft(tmp_path):
    def write(right, slip):
        assert right in GOOD
        path = tmp_path / "pump.rel"
        path.write_text(GOOD.replace(right, slip), encoding="utf-8")
        return path

    return write


def messages(cli, path):
    return " ".join(each["message"] for each in json.loads(cli("check", path, "--json").stdout)["diagnostics"])


@pytest.mark.parametrize("case", MENDED, ids=lambda case: ascii(case[1]))
def test_a_certain_cure_is_named_and_applied(case, draft, cli):
    right, slip, cure, *other = case
    path = draft(right, slip)
    assert cure in messages(cli, path)
    assert cli("check", path, "--fix", "--strict").exit_code == 0
    assert path.read_text(encoding="utf-8") == GOOD.replace(right, other[0] if other else right)


@pytest.mark.parametrize(("right", "slip", "cure"), EXPLAINED, ids=ascii)
def test_an_uncertain_cure_is_named_and_left_to_the_author(right, slip, cure, draft, cli):
    path = draft(right, slip)
    assert cure in messages(cli, path)
    assert cli("check", path, "--fix").exit_code == 1
    assert path.read_text(encoding="utf-8") == GOOD.replace(right, slip)


@pytest.mark.parametrize(("right", "slip", "cure", "meant"), WARNED, ids=ascii)
def test_a_legal_slip_is_warned_of_until_it_is_bracketed(right, slip, cure, meant, draft, cli):
    path = draft(right, slip)
    assert cure in messages(cli, path)
    assert (cli("check", path, "--fix").exit_code, cli("check", path, "--strict").exit_code) == (0, 1)
    assert path.read_text(encoding="utf-8") == GOOD.replace(right, slip)
    cli("fmt", path)
    assert messages(cli, path)
    assert messages(cli, draft(right, meant)) == ""


def test_a_model_without_an_example_is_warned_of_only_beside_one_that_has_it(library, cli):
    folder = library(pump=GOOD)
    assert messages(cli, folder) == ""
    library(fan='model fan\n  cite "1"\nrate = 2\nexample\n  expect rate = 2\n')
    assert "no example or printed table" in messages(cli, folder)
    assert cli("check", folder).exit_code == 0


def test_fix_mends_many_slips_and_keeps_line_endings(tmp_path, cli):
    text = GOOD.replace("pi_", "\u03c0").replace("3.5", "3,5").replace(" * \u03c0", " \u00d7 \u03c0")
    (path := tmp_path / "pump.rel").write_bytes(text.replace("\n", "\r\n").encode())
    found = json.loads(cli("check", path, "--fix", "--json").stdout)
    assert (found["diagnostics"], len(found["fixed"])) == ([], 7)
    assert path.read_bytes() == GOOD.replace("\n", "\r\n").encode()


def test_fix_leaves_a_file_that_was_not_named(library, cli):
    shared = "shared common\nfactor k = 0,5\n"
    folder = library(common=shared, fan='model fan\n  cite "1"\nuse common\nrate = k\n')
    assert cli("check", folder / "fan.rel", "--fix").exit_code == 1
    assert (folder / "common.rel").read_text() == shared


def test_github_annotations_name_the_line_and_escape_the_message(draft, cli, monkeypatch, tmp_path):
    monkeypatch.setenv("GITHUB_WORKSPACE", str(tmp_path))
    first = cli("check", draft("3.5", "3 % 2"), "--github").stdout.splitlines()[0]
    assert first.startswith("::error file=pump.rel,line=15,endLine=15,col=11,endColumn=13,title=relmodel syntax::")


def test_no_damage_breaks_a_cure(tmp_path):
    rng, path = random.Random(18), tmp_path / "pump.rel"
    pieces = [case[1] for case in MENDED + EXPLAINED] + list('|,()[]"\n\t x\u03c0\u2080.')
    for _ in range(150):
        at = rng.randrange(len(GOOD))
        path.write_text(GOOD[:at] + rng.choice(pieces) + GOOD[at + rng.randrange(4) :], encoding="utf-8")
        for each in check_targets([str(path)], Catalog()).diagnostics:
            assert each.render()
            if each.certain_fix:
                assert fixed_text(each.span.source, [each])[0] != each.span.source.text
