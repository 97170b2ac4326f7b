"""Cures for slips in the form of a declaration: its keyword, quotes, type, range or rows."""

import re
from dataclasses import replace
from itertools import takewhile

from relmodel.language.cures.equations import Cures
from relmodel.language.cures.place import Place, with_cure
from relmodel.language.diagnostics import Edit, Fix
from relmodel.language.page_notation import Band, read_band, spelt_out
from relmodel.language.source import Span
from relmodel.wording import shortened, suggestion

_KEYWORDS = "model|shared|input|factor|table|rate|printed|example|function|use|cite|note|default|given|expect"
_TYPES = {"real": "number|float|decimal|double|numeric", "integer": "int|whole", "boolean": "bool"}
_USE_TABLE = "`relmodel table` turns text that is pasted from a sheet or a PDF into rows."


def pasted_table(place: Place) -> Cures:
    if not re.match(r"(amend +)?(table|printed|cells?)\b", place.opening) or place.text == place.opening:
        return
    if place.is_row:
        if not place.code.endswith("|") and place.diagnostic.code == "ragged-row":
            end = len(place.code)
            yield place.cure("This row has no closing '|'. Add it.", (end, end), " |")
        return
    if place.code[: place.at].strip() or not re.search(r"\S[\s,;|]+\S", place.code) or re.search('[="]', place.code):
        return
    block = list(
        takewhile(
            lambda line: re.fullmatch(r'(?!\s*\|)[^"=#]*[^\s"=#]\s*', line), place.source.lines[place.number - 1 :]
        )
    )
    cured = place.advise(f"Each row of a table stands between bars: | a | b |. {_USE_TABLE}")
    rows = [re.split(r"\t| *\| *", line.strip(" |")) for line in block]
    if rows and len({len(row) for row in rows}) == 1 and len(rows[0]) > 1 and all(map(all, rows)):
        whole = Span(place.source, place.start, place.start + len("\n".join(block)))
        text = "\n".join(f"  | {' | '.join(row)} |" for row in rows)
        cured = replace(cured, fixes=(Fix("Add the bars", (Edit(whole, text),), True),))
    yield cured


def heading(place: Place) -> Cures:
    """Find a heading that is copied as the page has it, where a name is needed."""
    diagnostic = place.diagnostic
    if diagnostic.code == "table-layout":
        for found in re.finditer(r"(?<=\|) *(\w+) *(?=\|)", place.source.text[place.start : place.start + 5000]):
            if not found[1].isascii() and spelt_out(found[1]) == diagnostic.span.text:
                span = Span(place.source, place.start + found.start(1), place.start + found.end(1))
                cause = "A name is in Latin letters, with a Greek one spelt out."
                yield with_cure(diagnostic, cause, span, diagnostic.span.text)
    elif diagnostic.code == "unknown-name" and place.is_row and re.fullmatch(r"\w+[ .][\w .]*", diagnostic.span.text):
        cause = (
            f"'{shortened(diagnostic.span.text)}' is not a name. Head each key with the name of its input or factor."
        )
        yield place.advise(cause + suggestion(diagnostic.span.text, sorted(place.declared)))


def range_signs(place: Place) -> Cures:
    for found in place.near(r"([\[\](]) *(-?[0-9.]+|-inf) *[,;] *(-?[0-9.]+|inf) *([\[\])])"):
        if ";" in found[0] or found[1] == "]" or found[4] == "[":
            band = Band(found[2], found[3], found[1] == "[", found[4] == "]").as_interval()
            yield place.cure(
                "A range has a comma, and a round bracket at an end that it leaves out.", found.span(), band
            )


def quotes(place: Place) -> Cures:
    for found in place.near("[\u201c\u201d\u201e\u2018']([^\"\u201c\u201d]*)[\u201c\u201d\u2019']"):
        text = place.text[found.start(1) : found.end(1)]
        yield place.cure("Text stands in straight double quotes.", found.span(), f'"{text}"')
    for found in place.near(r'(?:^\s*(?:cite|note)|\bbecause|^(?:model|shared) +\w+) +([^"\s][^"]*)$'):
        if place.at >= found.start(1):
            yield place.cure("Text stands in double quotes.", found.span(1), f'"{found[1]}"', certain=False)
    for found in place.near(r'^\s*default +[^"]*?( +)"+$'):
        if place.at == found.end(1) and "because" not in found[0]:
            yield place.cure("A default's reason follows 'because'.", found.span(1), " because ")


def keyword(place: Place) -> Cures:
    for found in place.near(rf"(?i)^\s*({_KEYWORDS})(:?)(?= )"):
        if found[2] or not found[1].islower():
            part = (found.start(1), found.end())
            yield place.cure("A keyword is in small letters, with no colon.", part, found[1].lower())
    for found in place.near(r'^([A-Za-z]\w*)(?= *(?:\[[^\]]*\])? *"* *=)'):
        if re.fullmatch("lambda(_?[pP])?", found[1]):
            yield place.cure("The model's result is called rate.", found.span(), "rate", certain=False)
        elif found[1] != "rate":
            yield place.cure("An equation starts with the word 'factor'.", found.span(), f"factor {found[1]}")
    for found in place.near(r"^\s*(?:default|derive|given|expect)( *= *)"):
        yield place.cure("No = follows this keyword. Remove it.", found.span(1), " ")
    for found in place.near(r"(?i)(?<=\w) *(?:==?| is) *yes\b"):
        yield place.cure("A boolean is a condition by itself. Remove the comparison.", found.span(), "", certain=False)
    for found in place.near(r"(?<![\w/])//"):
        yield place.cure("A comment starts with #.", found.span(), "#", certain=not place.code[: found.start()].strip())
    for found in place.near(r"(?<=[\w)])[;.]$"):
        if place.at == found.start():
            yield place.cure(f"A line does not end with '{found[0]}'. Remove it.", found.span(), "")
    for _ in place.near(r"(?i)\bif\b.*|\belse\b"):
        if place.diagnostic.code == "syntax":
            yield place.advise("There is no 'if' or 'else'. Write: when CONDITION then VALUE otherwise VALUE.")
    for found in place.near(r"\b(?:when|require|and|or) +\w+ *(=)(?![=<>])"):
        if place.at == found.start(1):
            yield place.cure(
                "A single = does not compare: == compares numbers, and 'is' a choice.", found.span(1), "=="
            )
    for found in place.near(
        r'^(?:input|factor|table) +([A-Za-z]\w*(?:[ -](?!in\b|real\b|integer\b)\w+)+)(?= *[:="\[])'
    ):
        name = re.sub("[ -]", "_", found[1])
        yield place.cure("A name is one word, here and wherever it is used.", found.span(1), name, certain=False)


def input_type(place: Place) -> Cures:
    for found in place.near(r"^(?:input +\w+ *: *(?:real|integer)|factor +\w+|table +\w+) *(\(([^(),]+)\))"):
        yield place.cure(
            "A unit stands in square brackets.", found.span(1), f"[{found[2]}]", certain=found[0][0] == "i"
        )
    if not place.code.startswith("input"):
        return
    for found in place.near(r"^input +\w+( +|\s*=\s*)(?=real|integer|boolean|choice|\S+ *\|)"):
        yield place.cure("A colon follows an input's name.", found.span(1), ": ")
    for name, others in _TYPES.items():
        for found in place.near(rf"(?i): *({others}|{name})\b *(?=\[|in\b)"):
            if found[1] != name:
                yield place.cure(f"'{found[1]}' is not a type.", found.span(1), name)
    for found in place.near(r'\b(?:in|from) +([^"\[(]+?)(?= *"|$)'):
        if band := read_band(found[1]):
            cause = "A range is its two ends in brackets: [ ] include an end, and ( ) leave it out."
            yield place.cure(cause, found.span(), f"in {band.as_interval()}", certain=not re.search("[,kKM]", found[1]))
    for found in place.near(r': *([\w.+/-]+(?:(?:, *| or )[\w.+/-]+)+)(?= *"|$)'):
        yield place.cure("Bars separate an input's choices.", found.span(1), " | ".join(re.split(", *| or ", found[1])))
    for found in place.near(r"(?<=[:|]) *([\w.+/-]+(?: [\w.+/-]+)+)(?= *\|)|(?<=\|) *([\w.+/-]+(?: [\w.+/-]+)+)"):
        group = 1 if found[1] else 2
        word = found[group].replace(" ", "_")
        yield place.cure("A choice is one word, here and in the tables.", found.span(group), word, certain=False)
