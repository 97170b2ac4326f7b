"""Warns of the rules and rows that match less or more than was meant."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence

from relmodel.bom.lines import BomLine
from relmodel.problems import Problem
from relmodel.project.nearest_line import Line, designator_hint, nearest_line_hint, text_hint
from relmodel.project.rule_matches import RuleMatches
from relmodel.project.selection import part_number_cells, unmatched
from relmodel.project.tree import Rule
from relmodel.wording import counted, listed, shortened

# Each hint searches all the lines, so only the first rules get one.
_MOST_HINTS = 20
# Beyond these, the rows of one table that have the same fault are only listed.
_MOST_ROWS = 5
Reach = Callable[[], Sequence[Line]]


def warn_of_unmatched_rules(matches: RuleMatches, rules: Sequence[tuple[Rule, Reach]]) -> Iterator[Problem]:
    """Yield a warning for each rule that needs one. Each rule comes with a function that gives the lines it reaches."""
    found = [(rule, reach, _warning(matches, rule, list)) for rule, reach in rules]
    # A file that is included twice has each rule twice, and the warning stands only if it is true of both.
    settled = {rule.place for rule, _, warning in found if not warning}
    rows: dict[tuple[str, str], list[str]] = defaultdict(list)
    hints = 0
    for rule, reach, warning in found:
        if not warning or rule.place in settled:
            continue
        settled.add(rule.place)
        if rule.table:
            rows[rule.table, warning.code].append(rule.place.removeprefix(f"{rule.table}, "))
        if not rule.table or len(rows[rule.table, warning.code]) <= _MOST_ROWS:
            hints += 1
            yield (hints <= _MOST_HINTS and _warning(matches, rule, reach)) or warning
    for (table, code), places in rows.items():
        if more := places[_MOST_ROWS:]:
            yield Problem(
                code, f"{table}: the same holds for {counted(len(more), 'more row')}: {listed(more, most=10)}."
            )


def _warning(matches: RuleMatches, rule: Rule, reach: Reach) -> Problem | None:
    subject = f"{rule.place}: this {'row' if rule.table else 'rule'}"
    if rule.references and (rule.part_numbers or rule.values) and (parted := _parted(matches, rule, reach)):
        return Problem("rule-for-other-part", f"{subject} {parted}", "Check that it still holds, and correct it.")
    if rule not in matches.models:
        return Problem("rule-matches-nothing", f"{subject} matches no fitted line.{nearest_line_hint(rule, reach())}")
    missing = []
    if rule.references:
        found = matches.named[rule]
        missing += [("references", name) for name in rule.references.written if name not in found]
        missing += [("references", name) for name in unmatched(rule.references.patterns, found)]
    for key, words in (("part_number", rule.part_numbers), ("value", rule.values)):
        if len(words) > 1 and not rule.table:
            missing += [(key, word) for word in unmatched(words, matches.cells[rule])]
    if missing:
        (key, word), lines = missing[0], [line for line, _ in reach() if not line.skip]
        others = [
            line for line in lines if not rule.references or not any(map(rule.references.__contains__, line.references))
        ]
        hint = designator_hint(word, others) if key == "references" else text_hint(key, word, lines)
        names = listed([word for _, word in missing], most=8)
        return Problem("rule-names-missing-line", f"{subject} names {names}, which no fitted line has.{hint}")
    if rule in matches.in_two_files:
        advice = "name that in an `assembly` column" if rule.table else "move it to that assembly"
        return Problem(
            "rule-reaches-two-boms", f"{subject} reaches {matches.in_two_files[rule]}. If it is for one, {advice}."
        )
    return None


def _parted(matches: RuleMatches, rule: Rule, reach: Reach) -> str:
    """Say so if a designator that the rule names is no longer the part that the rule was written for."""
    assert rule.references
    words, applied = rule.part_numbers or rule.values, matches.applied.get(rule, set())

    def is_the_part(line: BomLine) -> bool:
        cells = part_number_cells(line.text) if rule.part_numbers else line.text.value.splitlines()
        return len(unmatched(words, cells)) < len(words)

    changed = {
        name: line
        for name, line in matches.named.get(rule, {}).items()
        if name in rule.references.names and name not in applied and not is_the_part(line)
    }
    if not changed and (rule in matches.named or not rule.references.names):
        return ""
    elsewhere = [
        name
        for line, _ in reach()
        if not line.skip and is_the_part(line)
        for name in line.references
        if name not in rule.references
    ]
    if changed:
        text = next(iter(changed.values())).text
        now = (text.part_number if rule.part_numbers else text.value).partition("\n")[0] or text.summary
        fact = f"{next(iter(changed))} is now '{shortened(now, 40)}'. It was not applied to {listed(changed, most=5)}."
    elif elsewhere:
        fact = f"no fitted line has {listed(sorted(rule.references.names), 'or', most=5)}. It was not applied."
    else:
        return ""
    moved = f" That part is now at {listed(elsewhere, most=5)}." if elsewhere else ""
    return f"was written for {listed(words, 'or', most=3)}, but {fact}{moved}"
