"""Writes new YAML values as a person would: lists of entries in blocks, and short values on one line."""

import json
import re
from typing import Any

import yaml

_WIDTH = 100
# Text that a reader might take for a number, although YAML 1.1 does not.
_LIKE_A_NUMBER = re.compile(r"[-+.\d]+([eE][-+]?\d+)?")


def is_same(one: Any, other: Any) -> bool:
    """Compare data. Unlike ==, this tells true from 1."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(is_same(value, other[key]) for key, value in one.items())
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(is_same, one, other))
    return bool(one == other) and isinstance(one, bool) == isinstance(other, bool)


def inline(value: Any, *, in_flow: bool = False, quote: str = "") -> str:
    """Write a value on one line. `quote` is the quotation mark that text should keep, if any."""
    if isinstance(value, dict):
        pairs = (f"{inline(key, in_flow=True)}: {inline(each, in_flow=True)}" for key, each in value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(value, list):
        return f"[{', '.join(inline(each, in_flow=True) for each in value)}]"
    if isinstance(value, str):
        if quote == '"' or not value.isprintable():
            return json.dumps(value, ensure_ascii=not value.isprintable())
        if quote == "'" or _LIKE_A_NUMBER.fullmatch(value):
            return "'{}'".format(value.replace("'", "''"))
    text = yaml.safe_dump([value], default_flow_style=in_flow, allow_unicode=True, width=10**9).strip()
    return text[1:-1] if in_flow else text[2:]


def suits_one_line(value: Any) -> bool:
    return not isinstance(value, dict | list) or not (_has_entries(value) or len(inline(value)) > _WIDTH)


def _has_entries(value: Any) -> bool:
    if isinstance(value, dict):
        return any(map(_has_entries, value.values()))
    return isinstance(value, list) and any(isinstance(each, dict) for each in value)


def block_entry(key: str, value: Any, indent: int, *, expand: bool = False) -> str:
    """Write a key and its value as whole lines. With `expand`, the value starts on a line of its own."""
    start = f"{' ' * indent}{inline(key)}:"
    if suits_one_line(value) and not expand:
        return f"{start} {inline(value)}\n"
    if isinstance(value, dict):
        return f"{start}\n" + "".join(block_entry(name, each, indent + 2) for name, each in value.items())
    return f"{start}\n" + "".join(block_item(each, indent + 2) for each in value)


def block_item(value: Any, indent: int, *, flow: bool = False, gap: int = 2) -> str:
    """Write an item of a list as whole lines, with its value `gap` columns after its dash."""
    start = " " * indent + "-".ljust(gap)
    if flow or not (isinstance(value, dict) and value):
        return f"{start}{inline(value)}\n"
    return start + "".join(block_entry(key, each, len(start)) for key, each in value.items())[len(start) :]
