"""Reads a column from Python, NumPy, pandas or Polars. The last two are never imported here."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy import ndarray

from relmodel.errors import InvalidInput
from relmodel.wording import printable, shortened


class NumericCells(NamedTuple):
    """A column of numbers. `absent` marks the rows in which the input is not given."""

    numbers: ndarray
    absent: ndarray | None = None


class CodedCells(NamedTuple):
    """A column in which row `i` has `distinct[codes[i]]`. None stands for an input that is not given."""

    codes: ndarray
    distinct: list[Any]


def columns_of(table: Any) -> dict[Any, Any]:
    """Return the columns of a dict or data frame by name."""
    if _is_instance(table, "polars", "DataFrame"):
        return {column.name: column for column in table.get_columns()}
    if _is_instance(table, "pandas", "DataFrame"):
        if len(repeated := table.columns[table.columns.duplicated()]):
            raise InvalidInput(printable(f"The frame has two columns named {shortened(str(repeated[0]))}."))
        return dict(table.items())
    if not isinstance(table, Mapping):
        raise InvalidInput(f"Give a dict of columns, or a pandas or Polars frame, not a {type(table).__name__}.")
    return dict(table)


def check_aligned(columns: Mapping[str, Any]) -> None:
    """Refuse pandas columns whose indexes differ, since rows are paired here by position and not by label."""
    indexes = [(name, column.index) for name, column in columns.items() if _is_instance(column, "pandas", "Series")]
    for name, index in indexes[1:]:
        if not index.equals(indexes[0][1]):
            message = f"{indexes[0][0]} and {name} have different pandas indexes. Align them, or give plain arrays."
            raise InvalidInput(message, (indexes[0][0], name))


def cells_of(name: str, column: Any, takes_numbers: bool) -> NumericCells | CodedCells | None:
    """Return the cells of a column, or None if it is a single value."""
    if any(_is_instance(column, "pandas", kind) for kind in ("Series", "Index", "api.extensions.ExtensionArray")):
        return _from_pandas(sys.modules["pandas"].Series(column, copy=False), takes_numbers)
    if _is_instance(column, "polars", "Series"):
        return _from_polars(column, takes_numbers)
    if isinstance(column, Sequence) and not isinstance(column, str | bytes):
        return _from_objects(list(column), takes_numbers)
    if not hasattr(column, "__array__") or (array := np.asanyarray(column)).ndim == 0:
        return None
    if array.ndim > 1:
        raise InvalidInput(f"{name} has {array.ndim} dimensions, but a column has one. Flatten it first.", (name,))
    if takes_numbers and array.dtype.kind in "iuf":
        return NumericCells(np.asarray(array), np.ma.getmaskarray(array) if hasattr(array, "mask") else None)
    if array.dtype.kind in "biuf" and not hasattr(array, "mask"):
        distinct, codes = np.unique(array, return_inverse=True)
        return CodedCells(codes, distinct.tolist())
    # As Python objects, dates and durations may be plain integers, which would pass for numbers.
    return _from_objects((array.astype(str) if array.dtype.kind in "mM" else array).tolist(), takes_numbers)


def _is_instance(value: object, library: str, kind: str) -> bool:
    """Return whether a value is of a library's class, without importing the library."""
    found: Any = sys.modules.get(library)
    for name in kind.split("."):
        found = getattr(found, name, None)
    return found is not None and isinstance(value, found)


def _from_objects(cells: list[Any], takes_numbers: bool) -> NumericCells | CodedCells:
    kinds = set(map(type, cells))
    if takes_numbers and kinds <= {int, float, np.float64, type(None)}:
        with suppress(OverflowError):
            absent = np.array(cells, object) == None if type(None) in kinds else None  # noqa: E711
            return NumericCells(np.array(cells, float), absent)
    # True equals 1, but only one of them is a number.
    keys: list[Any] = cells if kinds <= {str, type(None)} else list(zip(map(type, cells), cells, strict=True))
    try:
        distinct = dict(zip(keys, cells, strict=True))
    except TypeError:
        keys = list(map(id, cells))
        distinct = dict(zip(keys, cells, strict=True))
    places = {key: place for place, key in enumerate(distinct)}
    return CodedCells(np.fromiter(map(places.__getitem__, keys), np.intp, len(keys)), list(distinct.values()))


def _from_pandas(column: Any, takes_numbers: bool) -> NumericCells | CodedCells:
    pandas, dtype = sys.modules["pandas"], column.dtype
    if isinstance(dtype, pandas.CategoricalDtype):
        return CodedCells(column.array.codes, [*dtype.categories.tolist(), None])
    if takes_numbers and dtype.kind in "iuf":
        if isinstance(dtype, np.dtype):
            return NumericCells(column.to_numpy())
        return NumericCells(column.to_numpy(float, na_value=np.nan), column.isna().to_numpy())
    if dtype.kind in "biuf" or isinstance(dtype, pandas.StringDtype):
        codes, distinct = column.factorize()
        return CodedCells(codes, [*distinct.tolist(), None])
    cells = _from_objects(column.tolist(), takes_numbers)
    if isinstance(cells, NumericCells):
        return cells
    # NaN is how pandas marks missing text, but among numbers it may be the result of a failed calculation.
    absent = [
        each is pandas.NA or (not takes_numbers and isinstance(each, float) and each != each) for each in cells[1]
    ]
    return CodedCells(cells.codes, [None if gone else each for each, gone in zip(cells.distinct, absent, strict=True)])


def _from_polars(column: Any, takes_numbers: bool) -> NumericCells | CodedCells:
    polars = sys.modules["polars"]
    if takes_numbers and (column.dtype.is_integer() or column.dtype.is_float()):
        return NumericCells(column.to_numpy(), column.is_null().to_numpy() if column.null_count() else None)
    if column.dtype in (polars.String, polars.Categorical):
        column = column.cast(polars.Enum(column.unique().drop_nulls().cast(polars.String)))
    if column.dtype != polars.Enum:
        return _from_objects(column.to_list(), takes_numbers)
    codes = column.to_physical()
    codes = codes.cast(polars.Int64).fill_null(-1) if column.null_count() else codes
    return CodedCells(codes.to_numpy(), [*column.dtype.categories.to_list(), None])
