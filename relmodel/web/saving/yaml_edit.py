"""Changes a YAML text so that it holds new data, and leaves every other character as it was.

A library that loads and dumps a document keeps its comments, but indents and spaces all of it afresh. Here only the
stretches of text that hold a changed value are replaced.
"""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import SequenceMatcher
from typing import Any

import yaml

from relmodel.web.saving.yaml_style import block_entry, block_item, inline, is_same, suits_one_line

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
Splice = tuple[int, int, str]


@dataclass
class _Node:
    """Where a value stands in the text. `lead` is where its key or dash starts, and `colon` where its key ends."""

    start: int
    end: int
    kind: type | None = None
    flow: bool = False
    quote: str = ""
    key: str = ""
    lead: int = 0
    colon: int = 0
    children: list["_Node"] = field(default_factory=list)


def with_data(text: str, old: Any, new: Any) -> str:
    """Return `text`, which holds the data `old`, changed so that it holds `new`."""
    if "\r" in text and "\n" not in text:
        return with_data(text.replace("\r", "\n"), old, new).replace("\n", "\r")
    newline = "\r\n" if "\r\n" in text else "\n"
    ended = text if text.endswith("\n") else text + newline
    # The reader takes a no-break space after a colon for a plain one.
    events = iter(yaml.parse(ended.replace(":\u00a0", ": "), _Loader))
    root = _read_node(next(each for each in events if isinstance(each, yaml.NodeEvent)), events, ended)
    pieces, done = [], 0
    for start, end, written in sorted(_Splicer(ended).change(root, old, new, None), key=lambda each: each[:2]):
        pieces += [ended[done:start], written.replace("\n", newline)]
        done = max(done, end)
    result = "".join(pieces) + ended[done:]
    return result if ended == text else result.removesuffix(newline)


def _read_node(event: Any, events: Iterator[Any], text: str) -> _Node:
    node = _Node(event.start_mark.index, event.end_mark.index)
    if not isinstance(event, yaml.CollectionStartEvent):
        node.quote = getattr(event, "style", None) or ""
        node.end = node.start + len(text[node.start : node.end].rstrip())
        return node
    node.kind, node.flow = dict if isinstance(event, yaml.MappingStartEvent) else list, bool(event.flow_style)
    while not isinstance(inner := next(events), yaml.CollectionEndEvent):
        child = _read_node(next(events) if node.kind is dict else inner, events, text)
        if node.kind is dict:
            child.key, child.lead = getattr(inner, "value", ""), inner.start_mark.index
            child.colon = text.find(":", inner.end_mark.index) + 1
        else:
            child.lead = child.start if node.flow else _dash_before(text, child.start)
        node.children.append(child)
    last: Any = inner
    node.end = last.end_mark.index if node.flow else node.children[-1].end
    return node


def _dash_before(text: str, index: int) -> int:
    """Find the dash of the list item that starts at `index`. Comments may stand between them."""
    while True:
        start = text.rfind("\n", 0, index) + 1
        if dashes := re.match(r"\s*(?:-\s+)*-(?=\s|$)", text[start:index]):
            return start + dashes.end() - 1
        if not start:
            return index
        index = start - 1


class _Splicer:
    """Works out the splices that turn the text of one value into that of another."""

    def __init__(self, text: str) -> None:
        self.text = text

    def change(self, node: _Node, old: Any, new: Any, parent: _Node | None) -> Iterator[Splice]:
        if is_same(old, new):
            return
        alike = node.kind and node.children and isinstance(old, node.kind) and isinstance(new, node.kind)
        places = (_pair_keys if node.kind is dict else _pair_items)(node, old, new) if alike else []
        if not any(child for child, _, _ in places):
            yield from self._replace(node, new, parent)
            return
        for child, before, after in places:
            if child:
                yield from self.change(child, before, after, node)
        kept = {id(child) for child, _, _ in places}
        yield from self._remove(node, [id(child) in kept or child.key == "<<" for child in node.children])
        yield from self._insert(node, places)

    def _replace(self, node: _Node, new: Any, parent: _Node | None) -> Iterator[Splice]:
        if parent is None:
            yield node.start, node.end, "".join(block_entry(key, value, 0) for key, value in new.items()).rstrip()
        elif parent.flow or parent.kind is list:
            yield node.start, node.end, inline(new, in_flow=parent.flow, quote=node.quote)
        elif suits_one_line(new) or (node.flow and node.children):
            on_key_line = node.start < node.end and "\n" not in self.text[node.colon : node.start]
            start, space = (node.start, "") if on_key_line else (node.colon, " ")
            yield start, max(start, node.end), space + inline(new, quote=node.quote)
        else:
            end = max(node.colon, node.end)
            yield node.colon, end, ""
            lines = block_entry("key", new, self._column(node.lead), expand=True).partition("\n")[2]
            yield self._next_line(end), self._next_line(end), lines

    def _remove(self, node: _Node, kept: list[bool]) -> Iterator[Splice]:
        children, first_kept = node.children, kept.index(True)
        for position, child in enumerate(children):
            if kept[position]:
                continue
            line_start = child.lead - self._column(child.lead)
            on_own_line = not self.text[line_start : child.lead].strip()
            if not node.flow and on_own_line and (position > first_kept or self._starts_line(children[0])):
                yield line_start, self._next_line(child.end), ""
            elif position < first_kept:
                yield child.lead, children[position + 1].lead, ""
            else:
                yield children[position - 1].end, child.end, ""

    def _insert(self, node: _Node, places: list[tuple[_Node | None, Any, Any]]) -> Iterator[Splice]:
        """Put each new value after the kept one before it, in that one's style."""
        first = next(child for child, _, _ in places if child)
        previous, indent = None, self._column(first.lead)
        for child, key, new in places:
            if child:
                previous = child
            elif node.flow:
                written = inline({key: new} if node.kind is dict else [new])[1:-1]
                at = previous.end if previous else first.lead
                yield at, at, f", {written}" if previous else f"{written}, "
            else:
                beside = previous or first
                if node.kind is dict:
                    lines = block_entry(key, new, indent)
                else:
                    lines = block_item(new, indent, flow=beside.flow, gap=self._gap(beside))
                at = self._next_line(previous.end) if previous else self._above_comments(node.children[0].lead)
                yield at, at, lines

    def _gap(self, item: _Node) -> int:
        """Return how far a list item's value stands from its dash."""
        return 2 if "\n" in self.text[item.lead : item.start] else max(2, item.start - item.lead)

    def _starts_line(self, node: _Node) -> bool:
        return not self.text[node.lead - self._column(node.lead) : node.lead].strip()

    def _column(self, index: int) -> int:
        return index - self.text.rfind("\n", 0, index) - 1

    def _next_line(self, index: int) -> int:
        return self.text.index("\n", index) + 1

    def _above_comments(self, index: int) -> int:
        """Return the start of this line, or of the comments directly above it, which belong with it."""
        start = index - self._column(index)
        while start and self.text[(above := start - 1 - self._column(start - 1)) : start].lstrip().startswith("#"):
            start = above
        return start


def _pair_keys(node: _Node, old: dict[str, Any], new: dict[str, Any]) -> list[tuple[_Node | None, Any, Any]]:
    """List the node, old value and new value of each kept key, and None, the key and the value of each added one.

    An added key follows the key that it follows in `new`.
    """
    written = {child.key: child for child in node.children}
    places: list[tuple[_Node | None, Any, Any]] = [
        (child, old.get(key), new[key]) for key, child in written.items() if key in new
    ]
    order = [key for key in written if key in new]
    position = len(order)
    for key, value in new.items():
        if key in written:
            position = order.index(key) + 1
        elif key not in old or not is_same(old[key], value):  # Otherwise it is merged in by <<.
            places.insert(position, (None, key, value))
            order.insert(position, key)
            position += 1
    return places


def _pair_items(node: _Node, old: list[Any], new: list[Any]) -> list[tuple[_Node | None, Any, Any]]:
    """List the node, old value and new value of each kept item, and None, None and the value of each added one."""
    before, after = ([json.dumps(each, sort_keys=True, default=str) for each in items] for items in (old, new))
    pairs: dict[int, int] = {}
    for tag, i, i_end, j, j_end in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if tag == "replace" and i_end - i != j_end - j:
            pairs |= _likest(before, after, range(i, i_end), range(j, j_end))
        else:
            pairs |= dict(zip(range(j, j_end), range(i, i_end), strict=False))
    return [
        (node.children[pairs[j]], old[pairs[j]], value) if j in pairs else (None, None, value)
        for j, value in enumerate(new)
    ]


def _likest(before: list[str], after: list[str], olds: range, news: range) -> dict[int, int]:
    """Pair new items with the old ones most like them, in order, so that a comment stays with its item."""
    if not (olds and news):
        return {}
    words = {
        text: set(re.findall(r"\w+", text)) for text in (*before[olds[0] : olds.stop], *after[news[0] : news.stop])
    }

    def likeness(pair: tuple[int, int]) -> float:
        one, other = words[before[pair[0]]], words[after[pair[1]]]
        return len(one & other) / (len(one | other) or 1)

    i, j = max(((i, j) for i in olds for j in news), key=likeness)
    earlier = _likest(before, after, range(olds.start, i), range(news.start, j))
    return {**earlier, j: i, **_likest(before, after, range(i + 1, olds.stop), range(j + 1, news.stop))}
