"""Gives a project the netlist that an option names."""

import hashlib
import os
from dataclasses import replace
from pathlib import Path

from relmodel.project.project import Project
from relmodel.tabular.table import read_file


def with_netlist(project: Project, path: str | os.PathLike[str] | None) -> Project:
    """Return a project that was loaded from a path, with this netlist in place of its top level's own."""
    if not path:
        return project
    from relmodel.bom.netlist.reader import read_netlist

    content = read_file(Path(path))
    try:
        name = Path(os.path.relpath(path, Path(project.invocation["path"]).parent)).as_posix()
    except ValueError:  # it is on another drive
        name = Path(path).absolute().as_posix()
    return replace(
        project,
        top=replace(project.top, netlist=read_netlist(content, name)),
        data={**project.data, "netlist": name},
        files={**project.files, name: hashlib.sha256(content).hexdigest()},
        contents={**project.contents, name: content},
        invocation={**project.invocation, "netlist": name},
    )
