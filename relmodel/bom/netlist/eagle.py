"""Reads the XML schematics and boards of Eagle 6 and later."""

from collections.abc import Iterator

from relmodel.bom.netlist.components import Component, Netlist, Pin, build_netlist, damaged
from relmodel.bom.netlist.trees import Node
from relmodel.errors import RelmodelError
from relmodel.problems import Problem

EAGLE_TAGS = frozenset(
    {"drawing", "schematic", "board", "libraries", "library", "urn", "library_urn", "name", "packages", "package"}
    | {"pad", "smd", "devicesets", "deviceset", "devices", "device", "connects", "connect", "gate", "pin", "parts"}
    | {"part", "sheets", "sheet", "nets", "net", "segment", "pinref", "moduleinsts", "moduleinst", "elements"}
    | {"element", "populate", "signals", "signal", "contactref"}
)
# A library's name and URN, and the name of a package in it.
_PackageKey = tuple[str, str, str]


def read_eagle(root: Node, file: str) -> Netlist:
    if board := next(root.all("drawing", "board"), None):
        return build_netlist(file, "an Eagle board", _elements(board, file))
    schematic = next(root.all("drawing", "schematic"), None)
    if not schematic:
        fact = f"{file}: it is an Eagle file with no schematic or board."
        raise RelmodelError(Problem("not-a-netlist", fact, "Give the .sch or .brd file."))
    warnings = []
    if any(schematic.all("sheets", "sheet", "moduleinsts", "moduleinst")):
        fact = f"{file}: the parts inside its modules are not read."
        warnings.append(Problem("netlist-partly-read", fact, "Give the .brd file, which has them all."))
    return build_netlist(file, "an Eagle schematic", _parts(schematic, file), warnings=warnings)


def _packages(design: Node) -> dict[_PackageKey, dict[str, bool]]:
    """Return the pads of each package, with whether each is a hole."""
    return {
        (library.get("name"), library.get("urn"), package.get("name")): {
            pad.get("name"): pad.tag == "pad" for pad in package.children if pad.tag in ("pad", "smd")
        }
        for library in design.all("libraries", "library")
        for package in library.all("packages", "package")
    }


def _elements(board: Node, file: str) -> Iterator[Component]:
    packages = _packages(board)
    nets = {
        (contact.get("element"), contact.get("pad")): name
        for signal in board.all("signals", "signal")
        if (name := signal.get("name"))
        for contact in signal.all("contactref")
    }
    for element in board.all("elements", "element"):
        name = element.get("name")
        pads = packages.get((element.get("library"), element.get("library_urn"), element.get("package")))
        if pads is None:
            raise damaged(file, f"the package of {name} is not among its libraries")
        pins = tuple(Pin(pad, nets.get((name, pad), ""), "", is_hole) for pad, is_hole in pads.items())
        yield Component(name, pins, fitted=element.get("populate") != "no")


def _parts(schematic: Node, file: str) -> Iterator[Component]:
    packages = _packages(schematic)
    devices = {
        (library.get("name"), library.get("urn"), family.get("name"), device.get("name")): device
        for library in schematic.all("libraries", "library")
        for family in library.all("devicesets", "deviceset")
        for device in family.all("devices", "device")
    }
    nets = {
        (pin.get("part"), pin.get("gate"), pin.get("pin")): name
        for net in schematic.all("sheets", "sheet", "nets", "net")
        if (name := net.get("name"))
        for pin in net.all("segment", "pinref")
    }
    for part in schematic.all("parts", "part"):
        name, library = part.get("name"), (part.get("library"), part.get("library_urn"))
        device = devices.get((*library, part.get("deviceset"), part.get("device")))
        if device is None:
            raise damaged(file, f"the device of {name} is not among its libraries")
        # Supply symbols and frames have no package, and so get no pins.
        pads = packages.get((*library, device.get("package")), {})
        connected = (
            Pin(pad, nets.get((name, each.get("gate"), each.get("pin")), ""), each.get("pin"), pads.get(pad))
            for each in device.all("connects", "connect")
            for pad in each.get("pad").split()
        )
        yield Component(name, (*connected, *(Pin(pad, "", "", is_hole) for pad, is_hole in pads.items())))
