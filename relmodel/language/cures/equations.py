"""Cures for numbers and equations that are typed as the page prints them."""

import re
from collections.abc import Iterator
from dataclasses import replace

from relmodel.language.cures.place import Place, without_prose
from relmodel.language.diagnostics import Diagnostic, Edit, Fix
from relmodel.language.dimensions import find_unit
from relmodel.language.operators import BUILTINS
from relmodel.language.page_notation import DASHES, GREEK, LEVELLED, LOWERED, RAISED, read_number, readings, spelt_out
from relmodel.language.source import Span
from relmodel.language.units import UnitError, read_quantity
from relmodel.wording import value_text

Cures = Iterator[Diagnostic]
_NUMBER = r"(?<![\w.])(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?+"
_LETTERS = "".join(GREEK) + LOWERED
_GREEK_NAME = re.compile(rf"(?<![\w\[/])[A-Za-z0-9_]*[{_LETTERS}][A-Za-z0-9_{_LETTERS}]*")
_EQUATION = re.compile(r"=|^\s*(default|derive|when|otherwise|require|warn|scale|[-+*/|])")
# Each sign, with what it is and what is typed for it.
_SIGNS = {
    "[\u2264\u2a7d\u2266]|=<": ("'at most'", "<="),
    "[\u2265\u2a7e\u2267]|=>": ("'at least'", ">="),
    "\u2260|<>": ("'not equal'", "!="),
    "[\u00d7\u00b7\u22c5\u2219\u2022\u2217]": ("'times'", "*"),
    "[\u00f7\u2215\u2044]": ("'divided by'", "/"),
    f"[{DASHES}]": ("'minus'", "-"),
    r"\*\*": ("a power", "^"),
    "\u221e": ("infinity", "inf"),
    "\u221a(?= ?\\()": ("a square root", "sqrt"),
}


def power_of_ten(place: Place) -> Cures:
    """`8.617 x 10-5` becomes one number, which is also right after a `/`."""
    signs = f"[-+{DASHES}]"
    times = rf" ?[xX\u00d7\u00b7] ?10(?: ?\^ ?(?:{signs}?[0-9]+|\({signs}?[0-9]+\))|{signs}[0-9]+|[{RAISED}]+)"
    for found in place.near(rf"(?<![\w.,])[0-9]*\.?[0-9]+(?:{times}| ?[eE] ?{signs} ?[0-9]+)(?![\w.,])"):
        if (number := read_number(found[0])) and number != found[0]:
            is_exponent = place.code[: found.start()].rstrip("- ").endswith("^")
            cause = "A power of ten is part of its number."
            yield place.cure(cause, found.span(), number, certain=not is_exponent and "x" not in place.declared)


def comma_in_number(place: Place) -> Cures:
    for found in place.near(r"(?<![\w.,])[0-9]+(?:,[0-9]+| [0-9]{3}(?![0-9]))+(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?"):
        if numbers := readings(found[0]):
            cause = "A number has a decimal point, not a comma, and no mark between its thousands."
            before = place.code[: found.start()]
            # Within a range, a list or a call of several values, the comma may separate two of them.
            may_separate = re.search(r"\bin\b|\[[^\]]*$|\b(min|max)\b|[(,] *$", before) or place.is_row
            is_call = any(f"{name}(" in before for name in place.declared)
            yield place.cure(cause, found.span(), *numbers, certain=not may_separate and not is_call)


def gap_in_decimals(place: Place) -> Cures:
    for found in place.near(r"(?<![\w.])[0-9]*\.[0-9]{3}( [0-9]{1,3})+(?![\w.])"):
        yield place.cure("A number has no spaces.", found.span(), found[0].replace(" ", ""), certain=False)
    for found in place.near(r"(?<![\w)] )(?<![\w.)])([0-9]*)\u00b7([0-9]+)"):
        point, product = f"{found[1]}.{found[2]}", [f"{found[1]} * {found[2]}"] if found[1] else []
        yield place.cure("A decimal point is not raised.", found.span(), point, *product, certain=False)


def printed_sign(place: Place) -> Cures:
    for pattern, (meaning, typed) in _SIGNS.items():
        for found in place.near(pattern):
            between_digits = re.fullmatch(r"\d.\d", place.code[max(found.start() - 1, 0) : found.end() + 1])
            # Between two digits, a raised dot may be a decimal point, and a dash may join the ends of a range.
            certain = not between_digits or typed not in "*-" or found[0] == "\u00d7"
            certain &= typed != "*" or not _binds_closer(place, found.start())
            yield place.cure(f"'{found[0]}' is not the sign for {meaning} here.", found.span(), typed, certain=certain)
    for found in place.near(f"[{RAISED}]+"):
        yield place.cure(
            "A power is not typed raised.", found.span(), f" ^ {found[0].translate(LEVELLED)}", certain=False
        )
    for _ in place.near("\u221a"):
        yield place.advise("A square root is a function. Write sqrt(...), with all that stands under the sign.")


def greek_letter(place: Place) -> Cures:
    """Spell out a name wherever the file has it, since its uses must go on matching its declaration."""
    for found in place.near(_GREEK_NAME.pattern):
        name = spelt_out(found[0])
        if name in ("lambda", "lambda_p", "lambda_P") and re.fullmatch(r"\S+ *=.*", place.code) and not found.start():
            yield place.cure("The model's result is called rate.", found.span(), "rate")
        elif name[0].isalpha():
            same = (each for each in _GREEK_NAME.finditer(without_prose(place.source.text)) if each[0] == found[0])
            edits = tuple(Edit(Span(place.source, *each.span()), name) for each in same)
            cured = place.cure("A name is in Latin letters, with a Greek one spelt out.", found.span(), name)
            yield replace(cured, fixes=(Fix(f"Write {name} for {found[0]} throughout", edits, certain=True),))


def unit_on_number(place: Place) -> Cures:
    for found in place.near(
        rf"((?:(?<=[\[(])-)?{_NUMBER}) ?(\[[^\]]+\]|%|[\u00b0\u00b5]?[A-Za-z\u03a9][\w/]*)(?! *[\w]*\()"
    ):
        written = found[2].strip("[]")
        if not find_unit(written) or written in place.declared or written == "in":
            continue
        cause = f"A number in a model has no unit after it, so '{written}' cannot stand here."
        alone = re.fullmatch(r" *default +", place.code[: found.start()])
        declared = re.search(r": *(?:real|integer) *(?:\[([^\]]*)\])?", place.opening)
        if alone and declared and re.match(r" *($|because|when)", place.code[found.end() :]):
            unit = (declared[1] or "").strip()
            try:
                number = found[1] if written == unit else value_text(read_quantity(f"{found[1]} {written}", unit))
            except UnitError as error:
                yield place.advise(f"This default {error}. Write a plain number in the input's own unit.")
            else:
                yield place.cure(
                    f"A default has no unit: it is in {unit or 'parts of 1'}, as its input is.", found.span(), number
                )
        elif place.code.lstrip().startswith("given"):
            yield place.cure("In 'given', a unit follows its number with no space.", found.span(), found[1] + written)
        elif written == "%":
            share = value_text(float(found[1]) / 100)
            yield place.cure("A share is a plain number.", found.span(), share, certain=False)
        else:
            cause += " It must be in the unit that is declared: convert it if that is another."
            yield place.cure(cause, found.span(), found[1], certain=False)
    for found in place.near(r"(?i) +(failures?\b|fpmh\b|per +(million|10)).*"):
        if place.opening.startswith("rate"):
            cause = "The rate is in failures per million hours unless it is declared otherwise, as in 'rate [fit] ='."
            yield place.cure(f"{cause} Remove the unit after it.", found.span(), "", certain=False)


def letter_for_digit(place: Place) -> Cures:
    for found in place.near(r"(?<![\w.])(?=[OoIl.]*[0-9]|[Il]\.[Oo])[0-9OoIl]*\.?[0-9OoIl]+(?![\w.])"):
        number = found[0].translate(str.maketrans("OoIl", "0011"))
        if number != found[0] and not (found[0][0].isalpha() and found[0].isalnum()):
            cause = f"'{found[0]}' has a letter in place of a digit. Compare it with the page."
            yield place.cure(cause, found.span(), number, certain=False)


def other_brackets(place: Place) -> Cures:
    for found in place.near(r"(?:\b(?:exp|ln|log10|sqrt)|[-+*/^=(]) *(\[[^\[\]]*\]|\{[^{}]*\})"):
        if _is_equation(place):
            inner = place.text[found.start(1) + 1 : found.end(1) - 1]
            yield place.cure("An equation has only round brackets.", found.span(1), f"({inner})")


def function_name(place: Place) -> Cures:
    if place.diagnostic.code != "unknown-name":
        return
    word, after = place.diagnostic.span.text, place.code[place.diagnostic.span.end - place.start :]
    part = (place.at, place.at + len(word))
    if word == "e" and (power := re.match(r" *\^ *(?=\()", after)):
        yield place.cure("A power of e is the function exp.", (place.at, part[1] + power.end()), "exp")
    elif word == "e" and after.lstrip().startswith("^"):
        yield place.advise("A power of e is the function exp. Write exp(...), with the whole exponent in the brackets.")
    elif word.lower() == "log" and after.lstrip().startswith("("):
        yield place.cure("'log' could have the base e or 10: see which the page means.", part, "ln", "log10")
    elif word == "In" and after.lstrip().startswith("("):
        yield place.cure("The natural logarithm starts with a small L.", part, "ln")
    elif word.lower() in BUILTINS and word not in BUILTINS and after.lstrip().startswith("("):
        yield place.cure("A function's name is in small letters.", part, word.lower())


def missing_times(place: Place) -> Cures:
    """Find `x` for times, and two values with nothing between them."""
    if not _is_equation(place):
        return
    cause = "Nothing is multiplied without a *."
    for found in place.near(r"(?:(?<=[\w)] )[xX](?= +[\w(.])|(?<=[0-9)])[xX](?=[0-9(.]))"):
        if found[0] not in place.declared:
            # `x 106` is a power of ten whose raised type was lost.
            certain = not re.match(r" *10[0-9^ -]", place.code[found.end() :]) and not _binds_closer(
                place, found.start()
            )
            yield place.cure("The letter x does not multiply.", found.span(), "*", certain=certain)
    start = place.at
    if place.diagnostic.code != "syntax":
        name = place.diagnostic.span.text.partition("(")[0].strip()
        if name not in place.declared or re.search(rf"^function +{name}\b", place.source.text, re.M):
            return
        start += len(name) + len(re.findall(" *", place.code[start + len(name) :])[0])
        if not place.code.startswith("(", start):
            return
    before, following = place.code[:start].rstrip(), re.match(r"[A-Za-z]\w*|\(|\.?[0-9][0-9.]*", place.code[start:])
    if not following or not re.search(r"[\w).]$", before):
        return
    word = following[0]
    previous = re.findall(r"[\w.]+$|\)$", before)[0]
    if not previous[0].isalpha() or previous in place.declared:
        is_known = word == "(" or word in place.declared or word in BUILTINS
        if is_known or (previous[-1] not in "0123456789." and not word[0].isalpha()) or previous in place.declared:
            # A number after a name or a bracket may be an exponent whose raised type was lost.
            texts = [f" * {word}"] + ([] if word[0].isalpha() or word == "(" else [f" ^ {word}"])
            part = (len(before), start + len(word))
            yield place.cure(cause, part, *texts, certain=is_known and not _binds_closer(place, len(before)))


def _binds_closer(place: Place, end: int) -> bool:
    """Return whether the value that ends here is a divisor or an exponent. On a page, `a / 2 b` divides by b too."""
    before = place.code[:end].rstrip()
    while (shorter := re.sub(r"\([^()]*\)", "", before).rstrip()) != before:
        before = shorter
    return bool(re.search(r"[/^][-\w. ]*$", before))


def unbalanced_brackets(place: Place) -> Cures:
    if place.diagnostic.code != "syntax" or not _is_equation(place) or re.search(r"\bin\b", place.code):
        return
    opened, closed = place.code.count("("), place.code.count(")")
    if closed > opened and place.code.startswith(")", place.at):
        yield place.advise("This ')' closes no bracket. Remove it, or add the '(' where the page has it.")
    elif opened > closed and place.at >= len(place.code) - 1:
        yield place.advise("A '(' on this line is never closed. Add the ')' where the page has it.")


def _is_equation(place: Place) -> bool:
    return bool(_EQUATION.search(place.code[: place.at + 1])) and not re.match(r"\s*(given|expect)\b", place.code)
