"""Changes the bytes of a project file so that it holds new data."""

import codecs
from typing import Any

import yaml

from relmodel.errors import RelmodelError
from relmodel.problems import Problem
from relmodel.project.files import Files
from relmodel.project.read_assemblies import read_entry
from relmodel.project.read_rules import PROJECT_SCHEMA
from relmodel.tabular.decoding import decode
from relmodel.web.saving.yaml_edit import with_data
from relmodel.web.saving.yaml_style import is_same
from relmodel.wording import value_text

_MARKS = ((codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le"), (codecs.BOM_UTF16_BE, "utf-16-be"))


def edited_content(name: str, content: bytes, old: Any, new: Any, memo: dict[Any, Any]) -> bytes:
    """Return the file changed from the data `old` to `new`. It is read back, and refused unless it holds just that.

    `memo` is that of `Files`, and keeps what was read back.
    """
    if is_same(old, new):
        return content
    # A change to an anchored value changes its aliases too. The second round writes those out as they were.
    for _ in range(2):
        try:
            content = encoded_like(content, with_data(decode(content, name)[0], old, new), name)
        except yaml.YAMLError:
            break
        files = Files({name: content})
        files.memo = memo
        old = read_entry(files, name, PROJECT_SCHEMA).data
        if is_same(_as_text(old), _as_text(new)):
            return content
    raise _cannot_edit(name, "its layout here, such as a YAML merge key, cannot be changed safely")


def encoded_like(content: bytes, text: str, name: str) -> bytes:
    """Encode `text` as `content` is encoded, with the same byte order mark."""
    mark, encoding = next((each for each in _MARKS if content.startswith(each[0])), (b"", ""))
    before = decode(content, name)[0]
    for each in [encoding] if encoding else ["utf-8", "cp1252"]:
        try:
            if mark + before.encode(each) == content:
                return mark + text.encode(each)
        except UnicodeError:
            continue
    raise _cannot_edit(name, "its encoding cannot be kept. Save it as UTF-8")


def _as_text(data: Any) -> Any:
    """Turn each value into its text, since the schema decides whether 5 is read as a number or a word."""
    if isinstance(data, dict):
        return {key: _as_text(value) for key, value in data.items()}
    return [_as_text(each) for each in data] if isinstance(data, list) else value_text(data, 15)


def _cannot_edit(name: str, cause: str) -> RelmodelError:
    return RelmodelError(Problem("cannot-edit", f"{name}: the edit was not made, because {cause}."))
