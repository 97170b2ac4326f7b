"""Finds units that are neither known nor declared, and says which known unit was probably meant."""

import difflib
import re

from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.diagnostics import OWN_LABEL, Reporter
from relmodel.language.dimensions import PREFIXES, find_unit, known_symbols, own_units_of
from relmodel.wording import shortened

_PER_HOUR = r"(/|per)h(r|rs|our|ours)?"
_HOURS = r"h(r|rs|our|ours)?"
_FAILURES = r"(1|f|fails?|failures?)?(/|per)"
# Each pattern is tried on a label in lower case, without spaces, brackets, underscores or carets.
_OTHER_NAMES = {
    "fit": rf"fits?|failures?intime|(1e-0?9|10-9|x10-9){_PER_HOUR}|{_FAILURES}(1e\+?0?9|109|billion|g){_HOURS}",
    "fpmh": rf"fpmhs?|fpm|fmh|(1e-0?6|10-6|x10-6){_PER_HOUR}|{_FAILURES}(1e\+?0?6|106|million|m){_HOURS}",
    "C": r"(deg|degrees?|o|\u00b0|\u00ba)?(c|celsius|celcius|centigrade)",
    "degF": r"(deg|degrees?|o|\u00b0|\u00ba)(f|fahrenheit)|fahrenheit",
    "K": r"(deg|degrees?|\u00b0)?(k|kelvins?)",
    "V": "volts?|vdc|vac",
    "A": "amps?|amperes?",
    "W": "watts?",
    "Hz": "hertz",
    "Pa": "pascals?",
    "N": "newtons?",
    "m": "meters?|metres?",
    "in": "inches",
    "ft": "feet|foot",
    "s": "secs?|seconds?",
    "min": "mins|minutes?",
    "h": "hrs",
    "%": "percent|pct|%rh",
    "km/h": "kph|kmh",
}


def declared_unit(declaration: s.Declaration, name: str) -> s.Word | None:
    """Return the unit that a declaration gives to one of its names, as it is written."""
    if isinstance(declaration, s.Input):
        return declaration.type.unit
    if isinstance(declaration, s.Factor):
        return declaration.output.unit
    outputs = declaration.outputs if isinstance(declaration, s.Table) else ()
    return next((output.unit for output in outputs if output.name.text == name), None)


def check_unit_labels(definitions: dict[str, t.Definition], reporter: Reporter) -> dict[str, str]:
    """Warn of each unknown unit. Return the warnings about those that look like slips, by the name that has them."""
    slips = {}
    for name, definition in definitions.items():
        if find_unit(definition.unit) is None:
            message = f"The unit [{shortened(definition.unit)}] is not known, so nothing is converted to or from it."
            if meant := unit_meant(definition.unit):
                message = slips[name] = f"{message} Did you mean [{meant}]?"
                if meant == "fit":
                    message = slips[name] = f"{message} A value in fit that is taken as fpmh is 1,000 times too high."
            else:
                message += " If it is a unit of this library's own, declare it under 'units' in library.yaml."
            written = declared_unit(definition.declaration, name)
            reporter.warning(written.span if written else definition.span, "unit" if meant else OWN_LABEL, message)
    return slips


def unit_meant(label: str) -> str:
    """Return the known unit that a label is another name for, or is spelt nearly like, or else ""."""
    plain = re.sub(r"[\s()_^]", "", label.lower())[:60]
    for symbol, pattern in _OTHER_NAMES.items():
        if re.fullmatch(pattern, plain):
            return symbol
    symbols = list(known_symbols(own_units_of(label)))
    prefixed = [prefix + symbol for prefix in PREFIXES for symbol in symbols if len(symbol) > 1 or symbol.isupper()]
    alike = [each for each in (*symbols, *prefixed) if each.lower() == plain and find_unit(each, own_units_of(label))]
    if alike:
        return next((each for each in alike if each[0] == label[0]), alike[0])
    longer = {symbol.lower(): symbol for symbol in reversed(symbols) if len(symbol) > 2}
    return next((longer[each] for each in difflib.get_close_matches(plain, longer, n=1, cutoff=0.85)), "")
