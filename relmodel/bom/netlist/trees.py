"""Parses s-expressions and XML into one kind of tree, within the limits."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator

from relmodel.bom.netlist import limits
from relmodel.bom.netlist.components import damaged
from relmodel.tabular.limits import exceeded

_TOKEN = re.compile(r'[()]|"(?:[^"\\]++|\\.)*+"|[^\s()"][^\s()]*+|"', re.S)
_ESCAPE = re.compile(r'\\(["\\])')
_XML_DECLARATION = re.compile(r"\s*<\?xml[^>\n]*>")


class Node:
    """A list such as `(pad 1 smd (net 3 GND))`, or an XML element, whose attributes are then among its children."""

    __slots__ = ("children", "tag", "words")

    def __init__(self, tag: str = "", *words: str) -> None:
        self.tag, self.words = tag, list(words)
        self.children: list[Node] = []

    def all(self, *path: str) -> Iterator[Node]:
        """Yield the nodes that this path of tags leads to."""
        for child in self.children:
            if child.tag == path[0]:
                yield from child.all(*path[1:]) if path[1:] else (child,)

    def word(self, position: int = 0) -> str:
        return self.words[position] if -len(self.words) <= position < len(self.words) else ""

    def get(self, tag: str) -> str:
        """Return the first word of the first child with this tag, or nothing."""
        return next((child.word() for child in self.children if child.tag == tag), "")


class _TreeBuilder:
    """Builds a tree, keeping only the nodes whose tags are `wanted`. Most of a board is tracks and drawings."""

    def __init__(self, file: str, wanted: frozenset[str]) -> None:
        self.file, self.wanted = file, wanted
        self.open_nodes = [Node()]
        self._count = 0

    def open(self, tag: str = "") -> Node:
        self._count += 1
        if self._count > limits.ELEMENTS:
            raise exceeded(f"{self.file}: it has more than {limits.ELEMENTS:,} elements")
        if len(self.open_nodes) > limits.DEPTH:
            raise exceeded(f"{self.file}: it is nested more than {limits.DEPTH} deep")
        self.open_nodes.append(node := Node(tag))
        return node

    def close(self) -> Node:
        """Close the innermost node, and return the one around it."""
        node = self.open_nodes.pop()
        if node.tag in self.wanted or len(self.open_nodes) == 1:
            self.open_nodes[-1].children.append(node)
        return self.open_nodes[-1]


def parse_s_expression(text: str, file: str, wanted: frozenset[str]) -> Node:
    """Parse the one list that the text holds."""
    builder = _TreeBuilder(file, wanted)
    node = outside = builder.open_nodes[0]
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token == '"' or (node is outside and (token != "(" or outside.children)):
            cause = "a quotation mark is not closed" if token == '"' else "there is text after the closing bracket"
            line = text.count("\n", 0, match.start()) + 1
            raise damaged(f"{file}:{line}", cause)
        if token == "(":
            node = builder.open()
        elif token == ")":
            node = builder.close()
        elif not node.tag:
            node.tag = token
        else:
            node.words.append(_ESCAPE.sub(r"\1", token[1:-1]) if token[0] == '"' else token)
    if node is not outside or not outside.children:
        raise damaged(file, "it ends before its brackets are closed")
    return outside.children[0]


def parse_xml(text: str, file: str, wanted: frozenset[str]) -> Node:
    """Parse XML. Entities are refused, and no other file is read."""
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import ParseError, iterparse

    builder = _TreeBuilder(file, wanted)
    # The text is decoded already, whatever encoding it declares.
    declaration = _XML_DECLARATION.match(text)
    source = io.StringIO(text[declaration.end() :] if declaration else text)
    try:
        for event, element in iterparse(source, ("start", "end")):
            if event == "start":
                attributes = (Node(key, value) for key, value in element.items() if key in wanted)
                builder.open(element.tag).children.extend(attributes)
            else:
                builder.close()
                element.clear()
    except ParseError as error:
        raise damaged(file, f"it is not valid XML ({error})") from None
    except DefusedXmlException:
        raise damaged(file, "it defines XML entities, which no CAD tool does") from None
    return builder.open_nodes[0].children[0]
