"""One small circuit, written in each format of netlist."""

from collections import defaultdict

# The nets of each part's pins, in the order of their numbers.
CIRCUIT = {
    "C1": ["+12V", "GND"],
    "C2": ["+12V", "-5V"],
    "C3": ["VBAT", "GND"],
    "C4": ["EN_5V", "GND"],
    "R1": ["3V3", "GND"],
    "U1": ["3V3", "GND", "EN_5V", "VBAT", "-5V"],
}
HOLES = {"U1"}


def _by_net(circuit):
    nets = defaultdict(list)
    for reference, pins in circuit.items():
        for number, net in enumerate(pins, 1):
            nets[net].append((reference, number))
    return nets.items()


def _each(template, items):
    return "\n".join(template.format(*each) for each in items)


def kicad_netlist(circuit=CIRCUIT):
    components = _each('(comp (ref "{}") (value "a (b) \\"c\\""))', zip(circuit))
    nets = ((net, _each('(node (ref "{}") (pin "{}"))', pins)) for net, pins in _by_net(circuit))
    nets = _each('(net (code "1") (name "{}")\n{})', nets)
    return f'(export (version "E")\n(components {components})\n(nets {nets}))\n'


def kicad_xml(circuit=CIRCUIT):
    components = _each('<comp ref="{}"/>', zip(circuit))
    nets = ((net, _each('<node ref="{}" pin="{}"/>', pins)) for net, pins in _by_net(circuit))
    nets = _each('<net code="1" name="{}">{}</net>', nets)
    return f'<?xml version="1.0"?>\n<export><components>{components}</components><nets>{nets}</nets></export>'


def _kicad_board(footprint):
    def pads(reference):
        kind = "thru_hole" if reference in HOLES else "smd"
        return _each(f"(pad {{}} {kind} rect (at 0 0) (net 1 {{}}))", enumerate(CIRCUIT[reference], 1))

    hole = '(pad "" np_thru_hole circle) (pad MP smd rect (net 1 GND))'
    return f"(kicad_pcb (version 1)\n{_each(footprint, ((name, pads(name) + hole) for name in CIRCUIT))})"


def kicad_5_board():
    return _kicad_board("(module a:b (fp_text reference {} (at 0 0))\n{})")


def kicad_9_board():
    return _kicad_board('(footprint "a:b" (property "Value" "x") (property "Reference" "{}")\n{})')


def _eagle(kind, body):
    packages = devices = ""
    for name, pins in CIRCUIT.items():
        numbers = list(zip(range(1, len(pins) + 1)))
        pads = _each('<pad name="{}"/>' if name in HOLES else '<smd name="{}"/>', numbers)
        packages += f'<package name="{name}">{pads}</package>'
        connects = _each('<connect gate="G" pin="P{0}" pad="{0}"/>', numbers)
        devices += f'<device name="{name}" package="{name}"><connects>{connects}</connects></device>'
    sets = f'<devicesets><deviceset name="d"><devices>{devices}</devices></deviceset></devicesets>'
    libraries = f'<libraries><library name="l"><packages>{packages}</packages>{sets}</library></libraries>'
    start = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE eagle SYSTEM "eagle.dtd">\n'
    return f"{start}<eagle><drawing><{kind}>{libraries}{body}</{kind}></drawing></eagle>"


def eagle_schematic():
    parts = _each('<part name="{0}" library="l" deviceset="d" device="{0}"/>', zip(CIRCUIT))
    nets = ((net, _each('<pinref part="{}" gate="G" pin="P{}"/>', pins)) for net, pins in _by_net(CIRCUIT))
    nets = _each('<net name="{}"><segment>{}</segment></net>', nets)
    return _eagle("schematic", f"<parts>{parts}</parts><sheets><sheet><nets>{nets}</nets></sheet></sheets>")


def eagle_board():
    elements = _each('<element name="{0}" library="l" package="{0}"/>', zip(CIRCUIT))
    nets = ((net, _each('<contactref element="{}" pad="{}"/>', pins)) for net, pins in _by_net(CIRCUIT))
    signals = _each('<signal name="{}">{}</signal>', nets)
    return _eagle("board", f"<elements>{elements}</elements><signals>{signals}</signals>")


def ipc_d_356(circuit=CIRCUIT):
    records = [
        f"{317 if name in HOLES else 327}{net:17}{name:6}-{pin:<5}{'D0300P' if name in HOLES else '':6}A01X+0100Y+0100"
        for net, pins in _by_net(circuit)
        for name, pin in pins
    ]
    return "\n".join(["P  UNITS CUST 0", f"317{'GND':17}VIA   -     D0100PA00", *records, "999\n"])


FORMATS = [kicad_netlist, kicad_xml, kicad_5_board, kicad_9_board, eagle_schematic, eagle_board, ipc_d_356]
