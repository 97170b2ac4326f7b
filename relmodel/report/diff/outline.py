"""Groups and labels the changes between two sets of models, for any medium."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from relmodel.comparison.changes.change import BEHAVIOUR, CHECK, EQUIVALENT, UNPROVEN, WORDING, Change, ChangeGroup
from relmodel.comparison.changes.effect import Effect
from relmodel.comparison.result import Diff
from relmodel.report.diff.data import DataRow, data_rows
from relmodel.report.diff.effects import EffectText, ratio_range
from relmodel.wording import counted, listed

RATIO_NOTE = (
    "A ratio is the new rate over the old, with all the changes to that model at once. Ratios are sampled: "
    "other inputs may give smaller or larger ones."
)
_CELL_SUBJECTS = ("cell", "band", "row")
_WHOLE_SUBJECTS = ("model", "shared file", "item", "derating file")
_PLURALS = {"alias": "aliases"}
_VERDICTS = {EQUIVALENT: "rewritten, proven equivalent", UNPROVEN: "rewritten, not proven equivalent"}
# Past these, a terminal or a pull request gets a summary unless all is asked for.
_MOST_DECLARATIONS, _MOST_REMARKS = 25, 20


def is_cell(change: Change) -> bool:
    """Return whether a change belongs in a table of changed cells."""
    return change.subject in _CELL_SUBJECTS and bool(change.keys)


def _noun(change: Change) -> str:
    """Name a change's subject. A row with several keys is called a cell, since that is how a page prints it."""
    return "cell" if change.subject == "row" and len(change.keys) > 1 else change.subject


def change_label(change: Change) -> str:
    """Say what changed and how, as in "limit removed"."""
    subject = " ".join(filter(None, (change.subject, change.where if not is_cell(change) else "")))
    return f"{subject} {_VERDICTS.get(change.kind, change.kind)}"


def cell_note(change: Change) -> str:
    """Note a cell's old and new band, and the verdict if it was rewritten."""
    old, new = change.versions
    notes = [f"old row: {old.band}; new row: {new.band}"] if old and new and old.band else []
    return "; ".join([*notes, *([_VERDICTS[change.kind]] if change.kind in _VERDICTS else [])])


@dataclass(frozen=True)
class DeclarationEntry:
    """One declaration's changes of behaviour, and its rewrites that are proven equivalent."""

    diff: Diff
    group: ChangeGroup
    changes: list[Change]
    unit: str

    @property
    def name(self) -> str:
        return self.group.name or "limits"

    @property
    def title(self) -> str:
        latest = self.group.definitions.new or self.group.definitions.old
        return latest.title if latest else ""

    @property
    def cells(self) -> list[Change]:
        return [change for change in self.changes if is_cell(change)]

    @property
    def non_cells(self) -> list[Change]:
        return [change for change in self.changes if not is_cell(change)]

    @property
    def summary(self) -> str:
        counts = Counter((_noun(change), _VERDICTS.get(change.kind, change.kind)) for change in self.changes)
        return ", ".join(
            f"{counted(count, subject, _PLURALS.get(subject, '')) if count > 1 else subject} {kind}"
            for (subject, kind), count in counts.items()
        )

    @property
    def badge_style(self) -> str:
        """The style of the summary on a page: `warn` if a rewrite is unproven, `good` if it is proven, else none."""
        kinds = {change.kind for change in self.changes}
        if UNPROVEN in kinds:
            return "warn"
        return "good" if EQUIVALENT in kinds else ""

    @property
    def sources(self) -> list[tuple[str, str, str, str]]:
        """The side's name, the citation, the evidence grade and the place, for each side that has the declaration."""
        found = []
        for side, provenance in enumerate(self.group.provenances):
            definition = self.group.definitions[side]
            spans = [version.span for change in self.changes if (version := change.versions[side])]
            span = definition.span if definition and len(spans) != 1 else next(iter(spans), None)
            if provenance and span:
                file, line, _ = self.diff.place(side, span)
                found.append((("old", "new")[side], provenance.citation, provenance.grade, f"{file}:{line}"))
        return found

    @property
    def reaches(self) -> list[str]:
        """The models that the changes reach, or none if that is only the model that declares it."""
        labels = [pair.label for pair in self.group.reaches]
        return [] if labels == [self.group.model] else labels

    def effect_of(self, changes: Sequence[Change]) -> EffectText | None:
        """Return the combined effect of these changes, or None if none is a change of behaviour."""
        effects = [effect for change in changes if (effect := change.effect)]
        is_about_limits = all(change.subject == "limit" for change in changes)
        return EffectText(Effect.combined(effects), self.group, self.unit, is_about_limits) if effects else None


@dataclass(frozen=True)
class FileSection:
    """The entries of one model or shared file."""

    label: str
    entries: list[DeclarationEntry]

    @property
    def title(self) -> str:
        group = self.entries[0].group
        model = group.pair.latest
        if group.pair.label == self.label:
            return model.title
        binding = model.bindings.get(group.name)
        if binding and binding.used_from and binding.used_from.name == self.label:
            return binding.used_from.title
        return binding.file.header.title if binding else ""

    @property
    def reaches(self) -> list[str]:
        labels = {pair.label for entry in self.entries for pair in entry.group.reaches}
        return sorted(labels - {self.label})

    @property
    def summary(self) -> str:
        kinds: dict[str, list[str]] = {"changed": [], "added": [], "removed": [], "rewritten": []}
        for entry in self.entries:
            old, new = entry.group.definitions
            kind = "added" if new and not old else "removed" if old and not new else "changed"
            kind = kind if entry.group.of(BEHAVIOUR) else "rewritten"
            kinds[kind].append(entry.name + (f" ({counted(len(entry.cells), 'cell')})" if entry.cells else ""))
        return " ".join(f"{kind.capitalize()}: {', '.join(names)}." for kind, names in kinds.items() if names)

    @cached_property
    def effect(self) -> EffectText | None:
        effects = [effect for entry in self.entries for change in entry.changes if (effect := change.effect)]
        first = self.entries[0]
        return EffectText(Effect.combined(effects), first.group, first.unit) if effects else None

    @property
    def ratios(self) -> str:
        return ratio_range(self.effect.effect) if self.effect else ""


class Outline:
    """The sections and lists of a report on a diff of models.

    If the diff has an impact, it keeps only the changes that bear on the project, unless `everything` is asked for.
    """

    def __init__(self, diff: Diff, unit: str = "fpmh", everything: bool = False) -> None:
        self.diff, self.unit, self.everything = diff, unit, everything
        self.groups = list(diff.groups)
        self.is_limited_to_project = bool(diff.impact and diff.sides and not everything)
        if diff.impact and self.is_limited_to_project:
            used = {model["name"].rpartition("/")[2] for result in diff.impact.results for model in result["models"]}
            self.groups = [t for t in self.groups if any(pair.latest.name in used for pair in t.reaches)]

    def _changes(self, group: ChangeGroup, *categories: str) -> list[Change]:
        return group.of(*(category for category in categories if category in self.diff.categories))

    def _entries(self) -> Iterator[DeclarationEntry]:
        for group in self.groups:
            if changes := self._changes(group, BEHAVIOUR, EQUIVALENT):
                yield DeclarationEntry(self.diff, group, changes, self.unit)

    @cached_property
    def sections(self) -> list[FileSection]:
        found: dict[str, list[DeclarationEntry]] = {}
        for entry in self._entries():
            if entry.changes[0].subject not in _WHOLE_SUBJECTS:
                found.setdefault(entry.group.model, []).append(entry)
        return [FileSection(label, entries) for label, entries in found.items()]

    @cached_property
    def whole_file_changes(self) -> dict[str, list[DeclarationEntry]]:
        """The files that were added, removed or changed as a whole, under a heading for each kind."""
        found: dict[str, list[DeclarationEntry]] = {}
        for entry in self._entries():
            if (change := entry.changes[0]).subject in _WHOLE_SUBJECTS:
                old, new = entry.group.pair.models
                verb = change.kind
                if old and new and old.kind == new.kind:
                    verb = "no longer available" if new.unavailable else "now available"
                elif entry.group.pair.latest.unavailable:
                    verb += ", but not available"
                found.setdefault(f"{change.subject.capitalize()}s {verb}", []).append(entry)
        return dict(sorted(found.items()))

    @cached_property
    def check_and_wording_changes(self) -> dict[str, list[Change]]:
        headings = {CHECK: "Changes to checks", WORDING: "Changes to wording, citations and evidence"}
        found = {text: [c for t in self.groups for c in self._changes(t, each)] for each, text in headings.items()}
        return {heading: changes for heading, changes in found.items() if changes}

    @cached_property
    def data_files(self) -> dict[str, list[DataRow]]:
        """The changed entries of each file that is not a model."""
        return data_rows(self.diff)

    @property
    def changed_elsewhere(self) -> str:
        """A sentence that names the changed files which are left out because the project does not use them."""
        shown = set(self.groups)
        left_out = [each for each in self.diff.groups if each not in shown and each.of(*self.diff.categories)]
        names = list(dict.fromkeys(group.model for group in left_out))
        return f"Also changed, with no effect on its rates: {listed(names, most=8)}. See --all." if names else ""

    @property
    def is_detailed(self) -> bool:
        """Whether each declaration is shown in full, and not summarised."""
        return self.everything or sum(len(section.entries) for section in self.sections) <= _MOST_DECLARATIONS

    def lists_in_full(self, items: Sequence[object]) -> bool:
        return self.everything or len(items) <= _MOST_REMARKS

    @property
    def headline(self) -> str:
        scope = " in the models that this project uses" if self.is_limited_to_project else ""
        entries = [entry for section in self.sections for entry in section.entries]
        real = [entry for entry in entries if entry.group.of(BEHAVIOUR)]
        reached = {pair.label for entry in real for pair in entry.group.reaches}
        sentences = []
        if real:
            verb = "differs" if len(real) == 1 else "differ"
            reach = f", reaching {counted(len(reached), 'model')}" if len(reached) > 1 and not scope else ""
            sentences.append(f"{counted(len(real), 'declaration')} {verb} in behaviour{scope}{reach}.")
        elif any(change.category == BEHAVIOUR for change in self.diff.data):
            sentences += [] if self.whole_file_changes else [f"No declaration differs in behaviour{scope}."]
        elif not self.whole_file_changes:
            sentences.append(f"No change of behaviour{scope}." if self.diff.differs else "No differences.")
        if proven := len(entries) - len(real):
            sentences.append(f"{counted(proven, 'declaration')} rewritten, and proven equivalent.")
        if self.whole_file_changes:
            sentences.append(
                "; ".join(f"{heading}: {len(found)}" for heading, found in self.whole_file_changes.items()) + "."
            )
        if self.data_files:
            sentences.append(f"{counted(len(self.data_files), 'data file')} changed.")
        return " ".join(filter(None, [*sentences, self.changed_elsewhere]))


def count_summary(changes: Sequence[Change]) -> str:
    """Count changes by subject and kind, in one sentence."""
    counts = Counter(f"{change.subject} {change.kind}" for change in changes)
    files = counted(len({change.model for change in changes}), "file")
    return f"In {files}: {listed(f'{what} ({count:,})' for what, count in counts.most_common())}."


def change_name(change: Change) -> str:
    """Name the file and the declaration that a change is in."""
    return f"{change.model}: {change.name}" if change.group.name else change.model
