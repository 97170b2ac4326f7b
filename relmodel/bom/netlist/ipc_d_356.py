"""Reads IPC-D-356 test netlists, whose records have fixed columns."""

import re
from collections import defaultdict

from relmodel.bom.netlist import limits
from relmodel.bom.netlist.components import Component, Netlist, Pin, build_netlist, damaged
from relmodel.problems import Problem
from relmodel.tabular.limits import exceeded

_THROUGH_HOLE, _SURFACE, _END = "317", "327", "999"
_NET, _REFERENCE, _DASH, _PIN, _HOLE = slice(3, 17), slice(20, 26), slice(26, 27), slice(27, 31), slice(32, 38)
_NET_COLUMNS = _NET.stop - _NET.start
# A longer name is given an alias in a parameter record. Allegro writes that record as a comment.
_ALIAS = re.compile(r"^[PC] +NNAME(\S+) +(\S[^\n]*)", re.M)


def read_ipc_d_356(text: str, file: str) -> Netlist:
    aliases = {prefix + key: name.strip() for key, name in _ALIAS.findall(text) for prefix in ("", "NNAME")}
    pins: dict[str, list[Pin]] = defaultdict(list)
    warnings, count = [], 0
    for number, record in enumerate(text.splitlines(), 1):
        if record.startswith(_END):
            break
        if not record.startswith((_THROUGH_HOLE, _SURFACE)):
            continue
        reference, net = record[_REFERENCE].strip(), record[_NET].strip()
        if reference in ("", "VIA"):
            continue
        if len(record) <= _DASH.start or record[_DASH] not in "- ":
            raise damaged(f"{file}:{number}", "the designator and pin are not in columns 21 to 31")
        if net.startswith("NNAME") and net not in aliases:
            raise damaged(f"{file}:{number}", f"no record gives the full name of the net {net}")
        if (count := count + 1) > limits.PINS:
            raise exceeded(f"{file}: it has more than {limits.PINS:,} pins")
        hole = record[_HOLE]
        if not (hole.startswith("D") and hole.endswith("U")):  # an unplated hole is no pin
            through_hole = record.startswith(_THROUGH_HOLE) and hole.startswith("D")
            pins[reference].append(Pin(record[_PIN].strip(), aliases.get(net, net), "", through_hole))
    else:
        fact = f"{file}: it lacks the closing record 999, so pins may be missing."
        warnings.append(Problem("netlist-partly-read", fact, "Export it again."))
    # A tool that writes no aliases cuts a long name at either end, so a name that fills its columns may be cut.
    nets = () if aliases else (pin.net for each in pins.values() for pin in each)
    return build_netlist(
        file,
        "an IPC-D-356 netlist",
        (Component(reference, tuple(each), all_pins=False) for reference, each in pins.items()),
        cut_names=(net for net in nets if len(net) == _NET_COLUMNS),
        warnings=warnings,
        longest_designator=_REFERENCE.stop - _REFERENCE.start,
    )
