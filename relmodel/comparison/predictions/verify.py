"""Checks whether a stored prediction still comes out the same and, if not, finds what has changed."""

import json
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from relmodel.analysis.json_form import Json
from relmodel.analysis.prediction import predict
from relmodel.comparison.predictions.impact import Impact, ValueChange
from relmodel.comparison.predictions.lines import same_value
from relmodel.comparison.predictions.stored_differences import differing_details, without_later_totals
from relmodel.comparison.predictions.stored_result import read_stored_result
from relmodel.errors import RelmodelError
from relmodel.library.catalog import Catalog
from relmodel.project.loading import load_project
from relmodel.project.netlist_option import with_netlist
from relmodel.wording import shortened

_CONDITIONS = ("environment", "temperature", "quality", "method", "extrapolate")
_SOURCES = (("file", "files", "sha256"), ("model", "models", "digest"), ("library", "library_files", "digest"))


@dataclass(frozen=True)
class Verification:
    """A stored result, compared with the same prediction made now.

    `sources` are the files, models and rules whose hash has changed. `details` are the other places at which the
    results differ. They are looked for only if the files, models, totals, conditions and lines all agree.
    """

    path: str
    versions: tuple[str, str]
    sources: list[tuple[str, ValueChange]]
    impact: Impact
    details: Sequence[tuple[str, ValueChange]] = ()

    @property
    def same_numbers(self) -> bool:
        return not (self.impact.totals or any(not same_value(line.old, line.new) for line in self.impact.lines))

    @property
    def reproduces(self) -> bool:
        """Whether the stored result still holds.

        A new version of relmodel, or of its rules for BOMs, is no failure unless a rate, input or chief factor has
        changed.
        """
        moved = any(subject != "rules" for subject, _ in self.sources)
        if not self.sources and self.versions[0] == self.versions[1]:
            moved = any(subject == "result" for subject, _ in self.details)
        return not (moved or self.impact.totals or self.impact.conditions or self.impact.lines)

    def as_json(self) -> Json:
        return {
            "reproduces": self.reproduces,
            "same_numbers": self.same_numbers,
            "path": self.path,
            "version": {"old": self.versions[0], "new": self.versions[1]},
            "moved": [{"subject": subject} | each.as_json() for subject, each in (*self.sources, *self.details)],
            "impact": self.impact.as_json(),
        }


def verify(
    result: Path, path: str | None = None, models: Sequence[str] = (), edition: str | None = None
) -> Verification:
    """Repeat a stored prediction, and compare the two results.

    `path`, `models` and `edition` say where the project and the libraries are now, if they have been moved.
    """
    stored = read_stored_result(result)
    given, beside = stored["invocation"], result.parent
    path = path or _project_path(stored, result)
    folders = models or [_resolve_path(folder, beside) for folder in given.get("models", ())]
    catalog = Catalog(folder for folder in folders if os.path.isdir(folder))
    edition = edition or given.get("edition", "")
    if edition and edition not in catalog.names():
        edition = _resolve_path(edition, beside)
    standard = given.get("derating_standard", "")
    if standard and standard not in catalog.names():
        standard = _resolve_path(standard, beside)
    project = load_project(path, catalog, edition=edition or "", bom=given.get("bom"), derating_standard=standard)
    project = with_netlist(project, Path(path).parent / given["netlist"] if "netlist" in given else None)
    # A result that was made in memory names no options, and its project file holds them all.
    prediction = predict(project.under(**{name: given.get(name) for name in _CONDITIONS}))
    fresh = without_later_totals(json.loads(json.dumps(prediction.as_json())), stored)
    impact = Impact.between(stored, fresh, [prediction])
    found = Verification(path, (stored["version"], fresh["version"]), list(_changed_sources(stored, fresh)), impact)
    return replace(found, details=list(differing_details(stored, fresh))) if found.reproduces else found


def _changed_sources(old: Json, new: Json) -> Iterator[tuple[str, ValueChange]]:
    """Yield each file, model, library file and set of rules whose hash differs, with its subject."""
    for subject, key, field in _SOURCES:
        if key not in old:
            continue  # The result was stored before the JSON had this key.
        before, after = ({entry["name"]: entry[field] for entry in each[key]} for each in (old, new))
        if subject == "file":
            # The top file may have been renamed: it is known by its place.
            before = {new[key][0]["name"]: before.pop(old[key][0]["name"])} | before
        for name in after | before:
            if before.get(name) != after.get(name):
                yield subject, ValueChange(name, before.get(name), after.get(name))
    if old["rules_digest"] != new["rules_digest"]:
        yield "rules", ValueChange("the shipped rules for BOMs", old["rules_digest"], new["rules_digest"])


def _resolve_path(path: str, beside: Path) -> str:
    """Find a recorded path: as it was typed, or else relative to the result's folder, or directly in that folder."""
    options = (path, str(beside / path), str(beside / os.path.basename(path)))
    return next((each for each in options if os.path.exists(each)), path)


def _project_path(stored: Json, result: Path) -> str:
    path = _resolve_path(stored["invocation"].get("path", stored["files"][0]["name"]), result.parent)
    if not os.path.isfile(path):
        raise RelmodelError(
            f"{result}: it was predicted from {shortened(path, 200)}, which is not there now. "
            f"Say where it is: relmodel predict BOM-or-PROJECT --verify {result}"
        )
    return path
