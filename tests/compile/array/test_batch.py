import math
import subprocess
import sys

import numpy as np
import pandas
import polars
import pytest

import relmodel
from relmodel.compile.array import batch

PART = """
model part "Part"
  cite "1"
input grade: a | b | 3 "Grade"
input load: real [W] in [0, inf) "Load"
  default 2 because "usual"
  require load <= 10 unless extrapolating "Overloaded."
  warn when load < 1 "Light."
input pins: integer in [1, 100] "Pins"
  default 1 because "usual"
input sealed: boolean "Sealed"
  default false because "usual"
table base "Base"
  | grade | a    | b        | 3   |
  | base  | load | 1 / load | n/a |
rate = base * pins * (when sealed then .5 otherwise 1)
"""
ROWS = {"grade": ["a", "b", "A", "b"], "load": [4.0, 4.0, None, 0.5], "pins": [1, 2, 3, None]}
ROWS["sealed"] = [True, False, None, True]
RATES = [2, 0.5, 6, 1]


@pytest.fixture
def part(library):
    return relmodel.load("house/part", models=library(part=PART))


@pytest.mark.parametrize(
    "table",
    [
        lambda: ROWS,
        lambda: {name: tuple(cells) for name, cells in ROWS.items()},
        lambda: {name: np.array(cells, object) for name, cells in ROWS.items()},
        lambda: ROWS | {"grade": np.array(ROWS["grade"]), "load": np.ma.masked_equal([4, 4, -1, 0.5], -1)},
        lambda: ROWS | {"load": ["4W", "4000 mW", None, ".5"], "sealed": np.array([1, 0, 0, 1])},
        lambda: ROWS | {"grade": pandas.Categorical(ROWS["grade"], ["unused", "b", "A", "a"])},
        lambda: pandas.DataFrame(ROWS).convert_dtypes(),
        lambda: pandas.DataFrame(ROWS, index=[7, 5, 9, 1]).convert_dtypes().astype({"grade": "category"}),
        lambda: pandas.DataFrame(ROWS).convert_dtypes().astype(object),
        lambda: polars.DataFrame(ROWS),
        lambda: polars.DataFrame(ROWS).cast({"grade": polars.Categorical, "load": polars.Float32}),
        lambda: polars.DataFrame(ROWS).cast({"grade": polars.Enum(["unused", "b", "A", "a"]), "pins": polars.UInt8}),
    ],
)
def test_each_kind_of_table_gives_the_same_rates(part, table):
    assert part.batch(table()).tolist() == RATES


@pytest.mark.parametrize(
    "grades",
    [
        ["a", None],
        pandas.Series(["a", None]),
        pandas.Series(["a", math.nan], dtype=object),
        pandas.Categorical(["a", None]),
        polars.Series(["a", None]),
        polars.Series(["a", None], dtype=polars.Categorical),
    ],
)
def test_a_missing_choice_is_not_given(part, grades):
    result = part.evaluate_batch({"grade": grades})
    assert result.rates[0] == 2 and isinstance(result.refusals[1], relmodel.MissingInput)


def test_one_value_serves_for_all_rows(part):
    assert part.batch({"load": np.array([1.0, 2.0]), "grade": "a"}, pins=np.int64(3)).tolist() == [3, 6]
    assert part.batch(pandas.DataFrame({"pins": [1, 2]}), grade="b", load="500mW").tolist() == [2, 4]
    assert part.batch({"grade": "a"}).tolist() == [2]
    assert part.batch({"load": []}, grade="a").tolist() == part.evaluate_batch({"grade": []}).rates.tolist() == []


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("load", np.array([1, math.nan])),
        ("load", pandas.Series([1, math.nan])),
        ("load", polars.Series([1.0, math.nan])),
        ("load", np.array([1, math.inf])),
        ("load", [1, True]),
        ("load", [1, 10**400]),
        ("load", [1, 1j]),
        ("load", [1, [1]]),
        ("load", ["1", "1V"]),
        ("pins", np.array([1, 1.5])),
        ("sealed", np.array([1, 2])),
    ],
)
def test_a_value_that_a_call_refuses_is_refused(part, name, column):
    with pytest.raises(relmodel.InvalidInput, match=f"Row 1: {name} = ") as caught:
        part.batch({name: column}, grade="a")
    assert caught.value.rows == (1,)


@pytest.mark.parametrize("column", [np.array([True]), np.array([1], "m8[ns]"), pandas.Series([True])])
def test_truth_values_and_durations_are_not_numbers(part, column):
    with pytest.raises(relmodel.InvalidInput):
        part.batch({"load": column}, grade="a")


def test_a_refusal_names_its_rows_and_their_reasons(part):
    with pytest.raises(relmodel.NotApplicable, match=r"(?s)3 of 4 rows .*: 0, 2 and 3.*N/A.*Row 2: .*zero") as caught:
        part.batch({"grade": [3, "a", "b", "a"], "load": [1, 0, 0, 11]})
    assert caught.value.rows == (0, 2, 3)


def test_a_branch_not_taken_raises_no_warning(part, recwarn):
    with np.errstate(all="raise"):
        assert part.batch({"grade": ["a", "b"], "load": [0, 2]}).tolist() == [0, 0.5]
    assert not recwarn


def test_rows_keep_their_notes_across_chunks(part, monkeypatch):
    monkeypatch.setattr(batch, "ROWS_AT_ONCE", 2)
    loads = np.ma.masked_equal([0.5, 20, -1, 99, 0.25], 99)
    result = part.evaluate_batch({"load": loads}, grade="a", pins=1, sealed=False, extrapolate=True)
    loads[:] = 1
    np.testing.assert_equal(result.rates, [0.5, 20, math.nan, 2, 0.25])
    assert result.extrapolated.tolist() == [False, True, False, False, False]
    assert {text: rows.tolist() for text, rows in result.warnings.items()} == {
        "Light.": [0, 4],
        "EXTRAPOLATED. The limit load <= 10 is broken. Overloaded.": [1],
    }
    assert {name: rows.tolist() for name, rows in result.defaults.items()} == {"load": [3]}
    assert list(result.refusals) == [2] and "load = -1 is out of range" in str(result.refusals[2])
    assert 1 not in result.refusals and 9 not in result.refusals


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"lod": [1]}, "Did you mean 'load'"),
        ({"load": [1, 2], "pins": [1]}, "load has 2 rows and pins has 1 row"),
        ({"load": np.ones((2, 2))}, "2 dimensions"),
        ({"grade": ["a"]}, "both a column and a keyword"),
        ([{"load": 1}], "not a list"),
        (pandas.DataFrame([[1, 2]], columns=["load", "load"]), "two columns named load"),
        ({"load": pandas.Series([1, 2]), "pins": pandas.Series([1, 2], index=[1, 0])}, "different pandas indexes"),
    ],
)
def test_a_malformed_table_is_refused_whole(part, table, message):
    with pytest.raises(relmodel.InvalidInput, match=message):
        part.evaluate_batch(table, grade="a")


def test_the_callers_arrays_are_neither_changed_nor_returned(part):
    loads = np.array([1.0, 20.0])
    rates = part.evaluate_batch({"load": loads}, grade="a").rates
    assert loads.tolist() == [1, 20] and not np.shares_memory(rates, loads)


def test_no_python_runs_for_each_row(part):
    def lines_run(size):
        columns = {"load": np.linspace(1, 9, size), "grade": np.resize(["a", "b"], size)}
        events = []

        def count(*_):
            events.append(1)
            return count

        earlier = sys.gettrace()
        sys.settrace(count)
        try:
            part.batch(columns)
        finally:
            sys.settrace(earlier)
        return len(events)

    lines_run(10)
    assert lines_run(20_000) < 2 * lines_run(10)


def test_neither_frame_library_is_imported():
    code = "import relmodel, sys; relmodel.load('fuse').batch({'environment': ['GF']}); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "numpy" in modules and not {"pandas", "polars", "sympy"} & set(modules)
