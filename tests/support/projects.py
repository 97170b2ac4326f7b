"""Projects and BOMs written in a test, with no file."""

import textwrap

from relmodel.analysis.prediction import predict
from relmodel.library.catalog import Catalog
from relmodel.project.loading import project_from_bytes

CATALOG = Catalog()
BOARD = """
    Designator,Value,Footprint,MPN
    R1-R4,10k,R_0603,RC0603FR-0710KL
    "C1,C2",100nF 50V,C_0402,
    U1,STM32F103,LQFP-48,STM32F103C8T6
    F1,Fuse 1A,,
    TP1,TestPoint,,
"""


def _bytes(text):
    return textwrap.dedent(text).lstrip("\n").encode()


def bom_project(text, **options):
    project = project_from_bytes("bom.csv", {"bom.csv": _bytes(text)}, CATALOG, bom=options)
    return project.under(environment="GF", temperature=40)


def project(text, bom=BOARD, **others):
    """`text` follows the first line, `format: 1`. Each of `others` is a YAML file."""
    files = {f"{name}.yaml": b"format: 1\n" + _bytes(content) for name, content in {"project": text, **others}.items()}
    return project_from_bytes("project.yaml", {**files, "bom.csv": _bytes(bom)}, CATALOG)


def predicted(text, bom=BOARD, **others):
    return predict(project(text, bom, **others))


def line_of(prediction, reference):
    (line,) = (line for line in prediction.top.all_lines() if reference in line.references)
    return line


def inputs_of(prediction, reference):
    return {name: each.value for name, each in line_of(prediction, reference).result.inputs.items()}


def with_table(table, more="", bom=BOARD, name="t.csv"):
    """Predict the BOM with one table, which is text or bytes. `more` is added to the project file."""
    text = f"format: 1\nenvironment: GF\ntemperature: 40\nbom: bom.csv\ntables: [{name}]\n{more}"
    files = {"p.yaml": text.encode(), "bom.csv": _bytes(bom), name: _bytes(table) if isinstance(table, str) else table}
    return predict(project_from_bytes("p.yaml", files, CATALOG))
