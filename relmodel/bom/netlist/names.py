"""Reads the names of nets and pins by the words of models/bom/nets.yaml."""

import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from relmodel.library.bom_data import bom_data

_SEPARATORS = re.compile(r"[_\s]+|(?<=[A-Z0-9])-(?=[A-Z])")


def net_data() -> dict[str, Any]:
    return bom_data("nets.yaml")


@cache
def _pattern(key: str) -> re.Pattern[str]:
    return re.compile("|".join(net_data()["names"][key].split()), re.I)


@cache
def _voltage_patterns() -> list[re.Pattern[str]]:
    return [re.compile(each) for each in net_data()["voltages"]]


@lru_cache(4096)
def name_is(key: str, name: str) -> bool:
    """Return whether one of the patterns under `key` matches the whole name."""
    return bool(_pattern(key).fullmatch(name))


def local_name(net: str) -> str:
    """Return a net's name without the path of its sheet: `/Power/3V3` gives `3V3`."""
    return net.rpartition("/")[2] if net.startswith("/") else net


def is_signal(net: str) -> bool:
    """Return whether the name has a word such as EN, which no supply's name has."""
    return any(name_is("signal_words", word) for word in _words(local_name(net)))


def guess_rails(nets: Mapping[str, int]) -> dict[str, float]:
    """Return the voltage of each net whose name plainly is a supply or a ground. `nets` gives their numbers of pins."""
    joined = [net for net in nets if not any(name_is("isolated_words", word) for word in _words(net.replace("/", "_")))]
    supplies = {net: volts for net in joined if (volts := supply_voltage(net))}
    # Of two nets with one name on different sheets, the smaller was kept apart on purpose.
    by_size = sorted(joined, key=lambda net: nets[net])
    grounds = {local_name(net).upper(): net for net in by_size if name_is("grounds", local_name(net))}.values()
    # A ground with a longer name, such as CAN_GND, may be isolated, unless it is the board's only one.
    others = [
        net for net in joined if not is_signal(net) and any(name_is("grounds", w) for w in _words(local_name(net)))
    ]
    return supplies | dict.fromkeys(grounds or (others if len(others) == 1 else ()), 0.0)


def supply_voltage(net: str) -> float | None:
    """Return the voltage that the name of a supply states, or None if it is not plainly one."""
    words = _words(local_name(net))
    found = [
        (at, match) for at, word in enumerate(words) for each in _voltage_patterns() if (match := each.fullmatch(word))
    ]
    if len(found) != 1:
        return None
    position, match = found[0]
    before = [*words[:position], *filter(None, [match["before"]])]
    after = [*filter(None, [match["after"]]), *words[position + 1 :]]
    if not all(name_is("supply_words", word) or name_is("negative_words", word) for word in before):
        return None
    if any(name_is("signal_words", word) or name_is("grounds", word) or word.endswith("-") for word in after):
        return None
    if any(name_is("doubtful_endings", word) for word in after[-1:]):
        return None
    volts = float(f"{match['whole']}.{match['fraction'] or 0}")
    if volts in net_data()["mains_voltages"] and not match["sign"] and "DC" not in after:
        return None
    negative = match["sign"] == "-" or any(name_is("negative_words", word) for word in (*before, *after))
    return None if negative and match["sign"] == "+" else -volts if negative else volts


def _words(name: str) -> list[str]:
    return [word for word in _SEPARATORS.split(name.upper().replace("\N{MINUS SIGN}", "-")) if word]
