"""Builds, from the files of models/parts, the tables that the classifier looks things up in.

The tables hold only built-in types, so that they can be cached.
"""

import pickle
import re
from collections.abc import Iterator, Mapping
from typing import Any

from relmodel.cache import PICKLE_PROTOCOL
from relmodel.parts.conditions import attribute_value, compile_condition
from relmodel.parts.packages import split_runs
from relmodel.parts.wildcards import ANY_DIGIT, HEAD, compile_series, expand_braces
from relmodel.parts.words import ENDING, fold, split_words
from relmodel.wording import suggestion

_PACKAGE_ATTRIBUTES = ("outline", "mounting", "power_class", "sealing")
_WORD_SORTS = {"words": "word", "hints": "hint", "qualifiers": "qualifier"}
_SERIES_SORTS = {"series": "series", "broad_series": "broad_series"}


class IndexFault(ValueError):
    """A fault in a file of models/parts. `keys` lead to its place."""

    def __init__(self, file: str, keys: tuple[str, ...], cause: str) -> None:
        super().__init__(f"{file}: {'.'.join(keys)}: {cause}")
        self.file, self.keys, self.cause = file, keys, cause


def build_index(files: Mapping[str, Any]) -> dict[str, Any]:
    """Return the tables for these files, which are keyed by their paths within models/parts."""
    return _Builder(files).tables


class _Builder:
    def __init__(self, files: Mapping[str, Any]) -> None:
        reading = files["reading.yaml"]
        families = {name: data for name, data in files.items() if name.startswith("families/")}
        packages = files["packages.yaml"]["packages"]
        self.attributes = {name: dict(each) for name, each in files["attributes.yaml"]["attributes"].items()}
        self.attributes["package"]["choices"] = list(packages)
        self.codes: dict[str, Any] = {}
        self.inflections = [
            (rule["shortest"], fold(ending), fold(others).split())
            for rule in reading["inflections"]
            for ending, others in rule["endings"].items()
        ]
        self.tables: dict[str, Any] = {
            "attributes": self.attributes,
            "codes": self.codes,
            "weights": reading["weights"] | reading["value_weights"],
            "thresholds": reading["thresholds"],
            "groups": reading["groups"],
            "labelled_designators": frozenset(reading["labelled_designators"].split()),
            "empty_designators": frozenset(reading["empty_places"]["designators"].split()),
            "empty_values": frozenset(_phrases(reading["empty_places"]["values"])),
            "number_prefixes": tuple(reading["number_prefixes"].split()),
            "units": {
                spelling: (sort, float(scale))
                for sort, scales in reading["units"].items()
                for scale, spellings in scales.items()
                for spelling in spellings.split()
            },
            "details": [],
        }
        for name in ("kinds", "words", "endings", "series", "footprints", "designators", "values"):
            self.tables[name] = {}
        for file, data in files.items():
            for name, code in data.get("codes", {}).items():
                self._guarded(file, ("codes", name), self._add_code, name, code)
        for phrase in _phrases(reading["asides"]):
            self._add_phrase(phrase, "aside", "")
        for phrase in _phrases(reading["not_names"]):
            self._add_phrase(phrase, "not_name", "")
        self.common_details = self._guarded("reading.yaml", ("details",), self._add_details, reading["details"])
        for file, data in families.items():
            for name, entry in data["kinds"].items():
                self._guarded(file, ("kinds", name), self._add_kind, name, entry, file)
        for name, kind in self.tables["kinds"].items():
            self._guarded(kind["file"], ("kinds", name), self._check_references, name, kind)
        self.tables["common_details"] = self.common_details
        self._add_packages(packages)
        for table in ("series", "footprints"):
            self.tables[table] = {
                head: pickle.dumps(entries, PICKLE_PROTOCOL) for head, entries in self.tables[table].items()
            }
        for phrases in self.tables["words"].values():
            phrases.sort(key=lambda phrase: -len(phrase[0]))

    @staticmethod
    def _guarded(file: str, keys: tuple[str, ...], action: Any, *arguments: Any) -> Any:
        try:
            return action(*arguments)
        except (ValueError, re.error) as error:
            raise IndexFault(file, keys, str(error)) from None

    def _add_code(self, name: str, code: Mapping[str, Any]) -> None:
        if name in self.codes:
            raise ValueError("another file has a code of this name.")
        self.codes[name] = dict(code)
        if "values" in code:
            self.codes[name]["values"] = {
                str(text): attribute_value(code["attribute"], value, self.attributes)
                for text, value in code["values"].items()
            }

    def _add_kind(self, name: str, entry: Mapping[str, Any], file: str) -> None:
        kinds = self.tables["kinds"]
        if name in kinds:
            raise ValueError(f"{kinds[name]['file']} has a kind of this name.")
        kinds[name] = {
            "file": file,
            "title": entry["title"],
            "parent": entry.get("parent", ""),
            "skip": entry.get("skip", ""),
            "no_package": entry.get("no_package", False),
            "needs_part_number": entry.get("needs_part_number", False),
            "reads": tuple(entry.get("reads", ())),
            "set": self._values(entry.get("set", {})),
            "guess": self._values(entry.get("guess", {})),
            "details": self._add_details(entry.get("details", ())),
            "rivals": tuple(entry.get("rivals", ())),
            "narrow": tuple(
                (
                    compile_condition(rule.get("when", {}), self.attributes),
                    rule.get("is") or rule["guess"],
                    "is" in rule,
                )
                for rule in entry.get("narrow", ())
            ),
        }
        for key, sort in _WORD_SORTS.items():
            for phrase in _phrases(entry.get(key, "")):
                self._add_phrase(phrase, sort, name)
        for key, sort in _SERIES_SORTS.items():
            self._add_series("series", entry.get(key, ""), sort, name)
        self._add_series("footprints", entry.get("footprints", ""), "footprint", name)
        for key, sort in (("designators", "designator"), ("other_designators", "other_designator")):
            for prefix in entry.get(key, "").split():
                self.tables["designators"].setdefault(prefix, []).append((name, sort))
        for sort in entry.get("values", ()):
            self.tables["values"].setdefault(sort, []).append(name)

    def _check_references(self, name: str, kind: dict[str, Any]) -> None:
        """Check the kinds and attributes that a kind names, and record its line of descent."""
        kinds, path = self.tables["kinds"], [name]
        for other in (kind["parent"], *kind["rivals"], *(rule[1] for rule in kind["narrow"])):
            if other and other not in kinds:
                raise ValueError(f"there is no kind '{other}'.{suggestion(other, kinds)}")
        if strays := [other for _, other, _ in kind["narrow"] if kinds[other]["parent"] != name]:
            raise ValueError(f"it cannot be narrowed to {strays[0]}, whose parent is another kind.")
        if unread := [each for each in kind["reads"] if "from" not in self.attributes.get(each, ())]:
            raise ValueError(f"'{unread[0]}' is not an attribute that a value gives.")
        while (parent := kinds[path[0]]["parent"]) in kinds:
            if parent in path:
                raise ValueError("it is its own ancestor.")
            path.insert(0, parent)
        kind["path"] = tuple(path)

    def _values(self, written: Mapping[str, Any]) -> dict[str, Any]:
        """Return attributes' values. A template is left as it is, to be filled from a pattern's groups."""
        return {
            name: value
            if "{" in str(value) and name in self.attributes
            else attribute_value(name, value, self.attributes)
            for name, value in written.items()
        }

    def _add_details(self, entries: list[Mapping[str, Any]]) -> tuple[int, ...]:
        """Add details, and return their numbers."""
        details, first = self.tables["details"], len(self.tables["details"])
        for number, entry in enumerate(entries, first):
            for phrase in _phrases(entry.get("words", "")):
                self._add_phrase(phrase, "detail", number)
            for table in ("series", "footprints"):
                self._add_series(table, entry.get(table, ""), "detail", number)
            key = next((each for each in entry if each.endswith("pattern")), "")
            if key:
                re.compile(entry[key])
            details.append(
                {
                    "indexed": not entry.keys().isdisjoint(("words", "series", "footprints")),
                    "pattern": entry.get(key, ""),
                    "role": key.removesuffix("pattern").rstrip("_"),
                    "when": compile_condition(entry.get("when", {}), self.attributes),
                    "set": self._values(entry.get("set", {})),
                    "guess": self._values(entry.get("guess", {})),
                }
            )
        return tuple(range(first, len(details)))

    def _add_phrase(self, phrase: str, sort: str, target: str | int) -> None:
        """Index a phrase as it is written, in the plural, and run together as in `MountingHole`."""
        if phrase[0] == "*":
            for ending in (phrase[1:], *self._inflected(phrase[1:])):
                self.tables["endings"].setdefault(ending[-ENDING:], []).append((ending, sort, target))
        opening, marked = phrase[0] == "^", phrase.lstrip("^*")
        words = split_words(marked)
        if marked[0] == "#":
            words[0] = f"#{words[0]}"
        spellings = [words, ["".join(words)]] if min(map(len, words)) > 1 else [words]
        if sort != "aside":
            spellings += [[*each[:-1], last] for each in spellings for last in self._inflected(each[-1])]
        for first, *rest in spellings:
            entry = (rest, opening, sort, target, marked)
            if entry not in (phrases := self.tables["words"].setdefault(first, [])):
                phrases.append(entry)

    def _inflected(self, word: str) -> list[str]:
        """Return the forms that a word may take in the plural or in another gender."""
        return [
            word.removesuffix(ending) + other
            for shortest, ending, others in self.inflections
            if len(word) >= shortest and word.isalpha() and word.endswith(ending)
            for other in others
        ]

    def _add_series(self, table: str, written: str, sort: str, target: str | int) -> None:
        for series in written.split():
            try:
                patterns = list(compile_series(series, self.codes))
            except ValueError as error:
                raise ValueError(f"the series {series} is not valid: {error}.") from None
            for pattern in patterns:
                self.tables[table].setdefault(pattern.prefix[:HEAD] or ANY_DIGIT, []).append(
                    (*pattern, sort, target, series)
                )

    def _add_packages(self, packages: Mapping[str, Mapping[str, Any]]) -> None:
        names: dict[str, list[tuple[list[str], str]]] = {}
        for name, package in packages.items():
            for alias in (
                name,
                *(each for text in str(package.get("aliases", "")).split() for each in expand_braces(text)),
            ):
                first, *rest = split_runs(alias.upper())
                names.setdefault(first, []).append((rest, name))
            if package.get("suggests", "") not in ("", *self.tables["kinds"]):
                raise IndexFault("packages.yaml", ("packages", name), f"there is no kind '{package['suggests']}'.")
        self.tables["package_names"] = {
            first: sorted(rest, key=lambda each: -len(each[0])) for first, rest in names.items()
        }
        self.tables["bare_footprints"] = {
            each["footprint"]: name for name, each in packages.items() if "footprint" in each
        }
        self.tables["packages"] = {
            name: {
                "pins": package.get("pins", 0),
                "suggests": package.get("suggests", ""),
                "attributes": self._guarded(
                    "packages.yaml",
                    ("packages", name),
                    self._values,
                    {key: package[key] for key in _PACKAGE_ATTRIBUTES if key in package},
                ),
            }
            for name, package in packages.items()
        }


def _phrases(written: str) -> Iterator[str]:
    return filter(None, (fold(each.strip()) for each in written.split(",")))
