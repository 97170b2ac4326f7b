"""Takes a column from Python, NumPy, pandas or Polars. Neither of the last two is imported unless the caller has."""

import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy import ndarray

from relmodel.errors import InvalidInput
from relmodel.wording import printable, shortened


class Numeric(NamedTuple):
    numbers: ndarray
    absent: ndarray | None = None


class Coded(NamedTuple):
    """Row `i` has `distinct[codes[i]]`. None among them stands for an input that is not given."""

    codes: ndarray
    distinct: list[Any]


def columns_of(table: Any) -> dict[Any, Any]:
    if _is(table, "polars", "DataFrame"):
        return {column.name: column for column in table.get_columns()}
    if _is(table, "pandas", "DataFrame"):
        if len(repeated := table.columns[table.columns.duplicated()]):
            raise InvalidInput(printable(f"The frame has two columns named {shortened(str(repeated[0]))}."))
        return dict(table.items())
    if not isinstance(table, Mapping):
        raise InvalidInput(f"Give a dict of columns, or a pandas or Polars frame, not a {type(table).__name__}.")
    return dict(table)


def check_aligned(columns: Mapping[str, Any]) -> None:
    """pandas would pair the rows by their labels, and here they are paired by position."""
    indexes = [(name, column.index) for name, column in columns.items() if _is(column, "pandas", "Series")]
    for name, index in indexes[1:]:
        if not index.equals(indexes[0][1]):
            message = f"{indexes[0][0]} and {name} have different pandas indexes. Align them, or give plain arrays."
            raise InvalidInput(message, (indexes[0][0], name))


def cells_of(name: str, column: Any, takes_numbers: bool) -> Numeric | Coded | None:
    """None if it is one value and not a column."""
    if any(_is(column, "pandas", kind) for kind in ("Series", "Index", "api.extensions.ExtensionArray")):
        return _from_pandas(sys.modules["pandas"].Series(column, copy=False), takes_numbers)
    if _is(column, "polars", "Series"):
        return _from_polars(column, takes_numbers)
    if isinstance(column, Sequence) and not isinstance(column, str | bytes):
        return _from_objects(list(column), takes_numbers)
    if not hasattr(column, "__array__") or (array := np.asanyarray(column)).ndim == 0:
        return None
    if array.ndim > 1:
        raise InvalidInput(f"{name} has {array.ndim} dimensions, but a column has one. Flatten it first.", (name,))
    if takes_numbers and array.dtype.kind in "iuf":
        return Numeric(np.asarray(array), np.ma.getmaskarray(array) if hasattr(array, "mask") else None)
    if array.dtype.kind in "biuf" and not hasattr(array, "mask"):
        distinct, codes = np.unique(array, return_inverse=True)
        return Coded(codes, distinct.tolist())
    # As Python objects, dates and durations may be plain integers, which would pass for numbers.
    return _from_objects((array.astype(str) if array.dtype.kind in "mM" else array).tolist(), takes_numbers)


def _is(value: object, library: str, kind: str) -> bool:
    found: Any = sys.modules.get(library)
    for name in kind.split("."):
        found = getattr(found, name, None)
    return found is not None and isinstance(value, found)


def _from_objects(cells: list[Any], takes_numbers: bool) -> Numeric | Coded:
    kinds = set(map(type, cells))
    if takes_numbers and kinds <= {int, float, np.float64, type(None)}:
        with suppress(OverflowError):
            absent = np.array(cells, object) == None if type(None) in kinds else None  # noqa: E711
            return Numeric(np.array(cells, float), absent)
    # True equals 1, but only one of them is a number.
    keys: list[Any] = cells if kinds <= {str, type(None)} else list(zip(map(type, cells), cells, strict=True))
    try:
        distinct = dict(zip(keys, cells, strict=True))
    except TypeError:
        keys = list(map(id, cells))
        distinct = dict(zip(keys, cells, strict=True))
    places = {key: place for place, key in enumerate(distinct)}
    return Coded(np.fromiter(map(places.__getitem__, keys), np.intp, len(keys)), list(distinct.values()))


def _from_pandas(column: Any, takes_numbers: bool) -> Numeric | Coded:
    pandas, dtype = sys.modules["pandas"], column.dtype
    if isinstance(dtype, pandas.CategoricalDtype):
        return Coded(column.array.codes, [*dtype.categories.tolist(), None])
    if takes_numbers and dtype.kind in "iuf":
        if isinstance(dtype, np.dtype):
            return Numeric(column.to_numpy())
        return Numeric(column.to_numpy(float, na_value=np.nan), column.isna().to_numpy())
    if dtype.kind in "biuf" or isinstance(dtype, pandas.StringDtype):
        codes, distinct = column.factorize()
        return Coded(codes, [*distinct.tolist(), None])
    cells = _from_objects(column.tolist(), takes_numbers)
    if isinstance(cells, Numeric):
        return cells
    # NaN is how pandas marks missing text, but among numbers it may be the result of a failed calculation.
    absent = [
        each is pandas.NA or (not takes_numbers and isinstance(each, float) and each != each) for each in cells[1]
    ]
    return Coded(cells.codes, [None if gone else each for each, gone in zip(cells.distinct, absent, strict=True)])


def _from_polars(column: Any, takes_numbers: bool) -> Numeric | Coded:
    polars = sys.modules["polars"]
    if takes_numbers and (column.dtype.is_integer() or column.dtype.is_float()):
        return Numeric(column.to_numpy(), column.is_null().to_numpy() if column.null_count() else None)
    if column.dtype in (polars.String, polars.Categorical):
        column = column.cast(polars.Enum(column.unique().drop_nulls().cast(polars.String)))
    if column.dtype != polars.Enum:
        return _from_objects(column.to_list(), takes_numbers)
    codes = column.to_physical()
    codes = codes.cast(polars.Int64).fill_null(-1) if column.null_count() else codes
    return Coded(codes.to_numpy(), [*column.dtype.categories.to_list(), None])
