"""Loads a design under the options of a comparison."""

from collections.abc import Mapping
from typing import Any

from relmodel.library.catalog import Catalog
from relmodel.project.loading import load_project
from relmodel.project.netlist_option import with_netlist
from relmodel.project.project import Project


def load_design(path: str, catalog: Catalog, bom: Mapping[str, Any], options: Mapping[str, Any]) -> Project:
    """Load a BOM or project. `options` are `netlist`, `derating_standard` and those of `Project.under`."""
    conditions = dict(options)
    netlist, standard = conditions.pop("netlist", None), conditions.pop("derating_standard", None)
    edition = conditions.get("edition") or ""
    project = load_project(path, catalog, edition=edition, bom=bom, derating_standard=standard or "")
    return with_netlist(project, netlist).under(**conditions)
