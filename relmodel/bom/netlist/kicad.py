"""Reads the netlists and boards of KiCad 5 to 9."""

from collections import defaultdict
from collections.abc import Iterator

from relmodel.bom.netlist.components import Component, Netlist, Pin, build_netlist
from relmodel.bom.netlist.trees import Node

NETLIST_TAGS = frozenset(
    {"components", "comp", "ref", "libsource", "lib", "part", "property", "name", "libparts", "libpart", "pins"}
    | {"pin", "num", "nets", "net", "code", "node", "pinfunction"}
)
BOARD_TAGS = frozenset({"footprint", "module", "fp_text", "property", "attr", "pad", "net", "pinfunction"})


def read_kicad_netlist(root: Node, file: str) -> Netlist:
    """Read a netlist that was exported as an s-expression or as XML."""
    return build_netlist(file, "a KiCad netlist", _symbols(root))


def read_kicad_board(root: Node, file: str) -> Netlist:
    footprints = (*root.all("module"), *root.all("footprint"))
    return build_netlist(file, "a KiCad board", map(_footprint, footprints))


def _symbols(root: Node) -> Iterator[Component]:
    library = {
        (part.get("lib"), part.get("part")): [
            Pin(pin.get("num"), "", pin.get("name")) for pin in part.all("pins", "pin")
        ]
        for part in root.all("libparts", "libpart")
    }
    connected: dict[str, list[Pin]] = defaultdict(list)
    for net in root.all("nets", "net"):
        name = net.get("name") or f"Net-{net.get('code')}"
        for node in net.all("node"):
            connected[node.get("ref")].append(Pin(node.get("pin"), name, node.get("pinfunction")))
    listed = set()
    for symbol in root.all("components", "comp"):
        listed.add(reference := symbol.get("ref"))
        source = next(symbol.all("libsource"), Node())
        drawn = library.get((source.get("lib"), source.get("part")), [])
        flags = {each.get("name") for each in symbol.all("property")}
        # A symbol need not draw the pins that have no function, so these may not be all.
        pins = (*drawn, *connected.get(reference, ()))
        yield Component(reference, pins, False, "dnp" not in flags, "exclude_from_bom" not in flags)
    yield from (
        Component(reference, tuple(pins), False) for reference, pins in connected.items() if reference not in listed
    )


def _footprint(footprint: Node) -> Component:
    # The designator is a text up to KiCad 7, and a property from KiCad 8.
    texts = (*footprint.all("property"), *footprint.all("fp_text"))
    reference = next((each.word(1) for each in texts if each.word().lower() == "reference"), "")
    flags = {word for each in footprint.all("attr") for word in each.words}
    pins = tuple(
        Pin(pad.word(), _net_of(pad), pad.get("pinfunction"), pad.word(1) == "thru_hole")
        for pad in footprint.all("pad")
        if pad.word(1) != "np_thru_hole"
    )
    return Component(reference, pins, True, "dnp" not in flags, flags.isdisjoint({"exclude_from_bom", "virtual"}))


def _net_of(pad: Node) -> str:
    return next((net.word(-1) for net in pad.all("net")), "")
