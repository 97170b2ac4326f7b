"""Reads the rules, written lines and phases of a project file."""

import re
from collections.abc import Iterator
from dataclasses import replace

from relmodel.bom.designators import split_designators
from relmodel.bom.input_value import GUESSED, HOURS, POWER_CYCLES, POWERED, TEMPERATURE, InputValue, Rank
from relmodel.bom.lines import BomLine, Text
from relmodel.errors import ModelError, RelmodelError
from relmodel.problems import Problem
from relmodel.project.edition import Edition
from relmodel.project.entries import ProjectEntry
from relmodel.project.read_effects import read_effects, read_failure_modes
from relmodel.project.read_makers_rates import read_makers_rate, read_nonoperating_rate, read_thermal_inputs
from relmodel.project.tree import DeratingLimit, Designators, FixedFactor, Phase, Rule, Waiver, WrittenLine
from relmodel.project.wildcard_index import wildcard_pattern
from relmodel.wording import listed

PROJECT_SCHEMA = "project.schema.json"
SELECTORS = {"class", "where", "part_number", "value", "references", "row", "assembly"}
# The keys of the lines that no BOM lists.
UNLISTED = ("board", "joints")
_PHASE_RANKS = {
    Rank.CLASS_RULE: Rank.PHASE_CLASS_RULE,
    Rank.PART_RULE: Rank.PHASE_PART_RULE,
    Rank.REFERENCE_RULE: Rank.PHASE_REFERENCE_RULE,
}


def entries_for(parent: ProjectEntry, key: str, edition: Edition) -> list[ProjectEntry]:
    """Return the entries under a key, without those whose `handbook` is another than the edition's."""
    return [each for each in parent.children(key) if "handbook" not in each.data or holds_under(each, edition)]


def holds_under(entry: ProjectEntry, edition: Edition) -> bool:
    """Return whether an entry's `handbook` names that of the edition."""
    own = {each.name for each in edition.library.lineage()}

    def is_own(name: str) -> bool:
        try:
            return name in own or edition.catalog.named(name).handbook == edition.library.handbook
        except ModelError as error:
            raise entry.error("handbook", str(error)) from None

    return sum(map(is_own, entry.words("handbook"))) > 0


def read_designators(entry: ProjectEntry, key: str = "references") -> Designators:
    text = ",".join(entry.words(key)).upper()
    words = re.split(r"[\s,;]+", text)
    patterns = tuple(word for word in words if "*" in word or "?" in word)
    plain = re.sub(r"[^\s,;]+", lambda word: "" if word[0] in patterns else word[0], text)
    names = _split(entry, key, plain)
    written = set(words).intersection(names)
    return Designators(frozenset(names), tuple(sorted(written)), wildcard_pattern(patterns), patterns)


def _split(entry: ProjectEntry, key: str, text: str) -> tuple[str, ...]:
    try:
        return split_designators(text)
    except RelmodelError as error:
        raise entry.error(key, str(error)) from None


def read_rule(entry: ProjectEntry, rank: Rank | None = None) -> Rule:
    """Read a rule. Without a `rank`, it has that of its narrowest selector."""
    data = entry.data
    if SELECTORS.issuperset(data.keys() - {"handbook"}):
        raise entry.error("", "this rule selects lines but says nothing about them. Add inputs, for example.")
    return replace(
        _read_actions(entry, rank or _rank_of(entry)),
        classes=frozenset(map(str.lower, entry.words("class"))),
        class_words=entry.words("class"),
        where=data.get("where", {}),
        part_numbers=entry.words("part_number"),
        values=entry.words("value"),
        references=read_designators(entry) if "references" in data else None,
        row=int(data.get("row", 0)),
        data=data,
    )


def _rank_of(rule: ProjectEntry) -> Rank:
    if "references" in rule.data or "row" in rule.data:
        return Rank.REFERENCE_RULE
    return Rank.PART_RULE if "part_number" in rule.data or "value" in rule.data else Rank.CLASS_RULE


def _read_actions(entry: ProjectEntry, rank: Rank) -> Rule:
    data = entry.data
    if "factors" in data and not entry.text("reason"):
        raise entry.error("factors", "fixed factors need a `reason`.")
    if "waive" in data and not entry.text("reason"):
        raise entry.error("waive", "a waiver needs a `reason`.")
    return Rule(
        entry.place(),
        rank,
        model=entry.text("model"),
        inputs=(*entry.inputs("inputs", rank), *read_thermal_inputs(entry, rank)),
        maker=read_makers_rate(entry, rank),
        nonoperating_maker=read_nonoperating_rate(entry),
        fixed_factors=tuple(
            FixedFactor(name, value, entry.text("reason"), entry.place("factors", name))
            for name, value in data.get("factors", {}).items()
        ),
        derating=tuple(
            DeratingLimit(name, most, entry.place("derating", name)) for name, most in data.get("derating", {}).items()
        ),
        waivers=tuple(
            Waiver(name, entry.text("reason"), entry.place("waive"))
            for name in re.findall(r"[^\s,;]+", " ".join(entry.words("waive")).lower())
        ),
        failure_modes=read_failure_modes(entry),
        effects=read_effects(entry),
        skip=Problem("skipped-by-rule", entry.text("skip")) if entry.text("skip") else None,
    )


def read_lines(assembly: ProjectEntry, edition: Edition) -> tuple[WrittenLine, ...]:
    """Read the lines that an assembly lists itself: its parts, its board and its joints."""
    lines = [_read_line(entry, "") for entry in entries_for(assembly, "parts", edition)]
    lines += (_read_unlisted(entry, key, edition) for key in UNLISTED for entry in entries_for(assembly, key, edition))
    return tuple(lines)


def _read_unlisted(entry: ProjectEntry, key: str, edition: Edition) -> WrittenLine:
    """Read a board or its joints. Unless it has a model or a rate, the library says what it is."""
    line, rule, *_ = _read_line(entry, key)
    declared, is_open = edition.library.procedure.unlisted.get(key, {}), not (rule.model or rule.maker)
    if is_open and declared.get("models"):
        guesses = declared.get("guess", {}).items()
        usual = (InputValue(name, value, Rank.GUESS, entry.place(), GUESSED) for name, value in guesses)
        rule = replace(rule, model=declared["models"][0], inputs=(*usual, *rule.inputs))
    elif is_open and "covered" in declared:
        return WrittenLine(replace(line, skip=Problem("covered-by-parts", declared["covered"])), rule, key)
    elif is_open:
        fact = f"{edition.library.name} names no model for the {key}."
        return WrittenLine(replace(line, problem=Problem("no-model", fact, "Give it a model or a rate.")), rule, key)
    return WrittenLine(line, rule, key, key == "joints" and "quantity" not in entry.data)


def _read_line(entry: ProjectEntry, label: str) -> WrittenLine:
    references = _split(entry, "reference", entry.text("reference") or label)
    quantity = int(entry.data.get("quantity", len(references) or 1))
    text = Text(*(entry.text(role) for role in Text._fields))
    line = BomLine(entry.file, entry.line_number, references, quantity, text, keys=entry.keys)
    return WrittenLine(line, _read_actions(entry, Rank.REFERENCE_RULE))


def read_phase(entry: ProjectEntry, number: int, edition: Edition) -> Phase:
    """Read a phase. What an unpowered one states comes before what any line does, which was said of its use."""
    powered, inputs = entry.data.get("powered", True), entry.data.get("inputs", {})
    rank = Rank.CONDITION if powered else Rank.PHASE
    conditions = entry.conditions(rank)
    if POWER_CYCLES in entry.data:
        if powered:
            raise entry.error(POWER_CYCLES, "power cycles belong to a phase with `powered: false`.")
        conditions += (InputValue(POWER_CYCLES, entry.amount(POWER_CYCLES, ""), rank, entry.place(POWER_CYCLES)),)
    for name in inputs:
        if name in (HOURS, POWERED, *(each.name for each in conditions)):
            key = "temperature" if name == TEMPERATURE else name
            raise RelmodelError(f"{entry.place('inputs', name)}: the phase's own `{key}` gives {name}. Remove it here.")
    conditions += tuple(replace(each, optional=True) for each in entry.inputs("inputs", rank))
    unpowered, stated = edition.library.procedure.unpowered, {*entry.data, *inputs}
    stated |= {"temperature"} if TEMPERATURE in stated else set()
    if not powered and (missing := [key for key in unpowered.needs if key not in stated]):
        hints = "".join(f" {unpowered.advice[key]}" for key in missing if key in unpowered.advice)
        raise entry.error("", f"an unpowered phase needs its own {listed(missing)}.{hints}")
    hours = entry.amount("hours", "h", above=True)
    return Phase(entry.text("name"), hours, powered, conditions, entry.place(), number)


def read_phase_rules(phase: ProjectEntry, number: int, edition: Edition) -> Iterator[tuple[str, Rule]]:
    """Yield a phase's rules, each after the assembly that it names. They are stronger than all the other rules."""
    for entry in entries_for(phase, "rules", edition):
        yield entry.text("assembly"), read_rule_of_phase(entry, phase, number)


def read_rule_of_phase(entry: ProjectEntry, phase: ProjectEntry, number: int) -> Rule:
    """Read a rule that holds only in the phase with this number."""
    rule = read_rule(entry, _PHASE_RANKS[_rank_of(entry)])
    if rule.failure_modes or rule.effects:
        raise entry.error("", "failure modes and effects hold for the whole mission. Move them out of the phase.")
    if rule.maker and not phase.data.get("powered", True):
        raise RelmodelError(f"{rule.maker.place}: this phase is unpowered, so give its rate as nonoperating_rate.")
    return replace(rule, phase=number)
