"""The text of an amendment: each declaration as its author wrote it, with the fitted numbers in place."""

import re
from collections.abc import Iterable, Sequence
from itertools import count

from relmodel.fit.calibration.calibrate import FittedConstant
from relmodel.fit.writing.model_text import FIGURES, clause_lines, format_number, table_rows
from relmodel.language import syntax as s
from relmodel.language import tree as t
from relmodel.language.source import Span
from relmodel.wording import listed

# These vouch for the old numbers, or compare them with a page.
_SUPERSEDED_CLAUSES = ("cite", "evidence", "borrowed", "recomputed", "figures", "within")
_ABOUT_THE_OLD_VALUE = ("erratum", "within", "borrowed", *t.GRADES)
_FIT_FOOTNOTE_MARK = re.compile(r"fit[0-9]+")
TextEdit = tuple[int, int, str]


def amended_declarations(
    model: t.CheckedModel, fitted: Sequence[FittedConstant], source: str, confidence: float, figures: int = FIGURES
) -> list[list[str]]:
    """Return the lines of an `amend` block for each declaration that holds a fitted constant.

    `source` completes the sentence "It was ...", as in "fitted to returns.csv".
    """
    by_declaration: dict[int, list[FittedConstant]] = {}
    for each in fitted:
        by_declaration.setdefault(id(each.constant.definition.declaration), []).append(each)
    blocks, references = [], dict[str, None]()
    for group in by_declaration.values():
        definition = group[0].constant.definition
        edits, added = _edits_and_clauses(group, source, confidence, figures)
        blocks.append(_amended_copy(model, definition, edits, _provenance(group, source), added))
        if model.bindings[definition.name].used_from is None:
            references |= {each.value.text: None for each in definition.declaration.clauses_of(s.Option, "recomputed")}
    # A formula that served only to recompute a fitted table would now be reported as unused.
    for definition in (model.definitions[name] for name in references if name not in model.reached):
        if not definition.declaration.remarks("unused"):
            unused_clause = clause_lines("unused because", "the table that it checked has been fitted")
            blocks.append(
                _amended_copy(
                    model,
                    definition,
                    [],
                    clause_lines("cite", f"as in {definition.provenance.citation}"),
                    unused_clause,
                )
            )
    return blocks


def _edits_and_clauses(
    fitted: list[FittedConstant], source: str, confidence: float, figures: int
) -> tuple[list[TextEdit], list[str]]:
    """Return the edits that put fitted values into one declaration, and the clauses that explain them."""
    declaration = fitted[0].constant.definition.declaration
    footnotes = {each.mark.text: each for each in declaration.clauses_of(s.Footnote)}
    marks = (mark for n in count(1) if (mark := f"fit{n}") not in footnotes)
    edits: list[TextEdit] = []
    added = []
    for each in fitted:
        literal, value = each.constant.literal, format_number(each.value, figures)
        limits = _limits_text(each, confidence)
        if literal is None:
            added += clause_lines(f"default {value} because", f"it was {source}{limits}")
            continue
        explanation = f"{value} was {source}{limits}, in place of {literal.node.spelling}."
        if literal.whole is None:
            edits.append((literal.span.start, literal.span.end, f"({value})" if each.value < 0 else value))
            added += clause_lines("note", explanation)
        else:
            old = literal.whole.marks if isinstance(literal.whole, s.Marked) else ()
            kept = [word.text for word in old if _still_holds(footnotes[word.text])]
            new = next(marks)
            tags = "".join(f"[{mark}]" for mark in [*kept, new])
            edits.append((literal.whole.span.start, literal.whole.span.end, f"{value} {tags}"))
            added += clause_lines(f"footnote {new}", explanation)
    return edits, added


def _amended_copy(
    model: t.CheckedModel, definition: t.Definition, edits: list[TextEdit], provenance: list[str], added: list[str]
) -> list[str]:
    """Copy a declaration with its edits, and without comments, superseded clauses and unused footnotes."""
    declaration, file = definition.declaration, model.bindings[definition.name].file
    edits = [*edits, *((span.start, span.end, "") for span in file.comments)]
    head, *pieces = (_apply_edits(span, edits) for span in _split_declaration(declaration, file))
    parts = sorted([*declaration.clauses, *declaration.rows], key=lambda part: part.span.start)
    dropped = (*_SUPERSEDED_CLAUSES, "default")
    body = [
        (p, text)
        for p, text in zip(parts, pieces, strict=True)
        if not (isinstance(p, s.Clause) and p.keyword in dropped)
    ]
    marked = head + "".join(text for part, text in body if not isinstance(part, s.Footnote))
    rows = [[cell.strip() for cell in text.split("|")[1:-1]] for part, text in body if isinstance(part, s.TableRow)]
    clauses = [
        f"  {text}"
        for part, text in body
        if isinstance(part, s.Clause) and (not isinstance(part, s.Footnote) or _is_marked(part.mark.text, marked))
    ]
    return [f"amend {head}", *provenance, *table_rows(rows), *clauses, *added]


def _limits_text(fitted: FittedConstant, confidence: float) -> str:
    if fitted.lower is None and fitted.upper is None:
        return ""
    lower, upper = ("none" if end is None else format_number(end, 4) for end in (fitted.lower, fitted.upper))
    return f" ({confidence:g}% limits {lower} and {upper})"


def _still_holds(footnote: s.Footnote) -> bool:
    """Return whether a footnote stays true once the value that it marks has been fitted."""
    return not (
        _FIT_FOOTNOTE_MARK.fullmatch(footnote.mark.text)
        or (footnote.kind and footnote.kind.text in _ABOUT_THE_OLD_VALUE)
    )


def _is_marked(mark: str, text: str) -> bool:
    return re.search(rf"\[\s*{re.escape(mark)}\s*\]", text) is not None


def _provenance(fitted: list[FittedConstant], source: str) -> list[str]:
    """Return the `cite` and `evidence` clauses of an amended declaration.

    A weak grade of evidence stays, for the numbers that were not fitted. A good grade does not, since the new numbers
    are on no page.
    """
    first = fitted[0].constant
    origin, names = first.definition.provenance, listed((each.constant.name for each in fitted), most=6)
    if first.literal is None:
        return clause_lines("cite", f"a default for {names} of {origin.citation or 'the original'}")
    lines = clause_lines(
        "cite", f"{names} {source}" + (f"; otherwise as in {origin.citation}" if origin.citation else "")
    )
    if origin.grade in t.WEAK_GRADES and first.name != first.definition.name:
        lines += clause_lines(f"evidence {origin.grade} because", origin.reason)
    return lines


def _split_declaration(declaration: s.Declaration, file: s.File) -> list[Span]:
    """Return the spans of a declaration's opening, clauses and rows. The tree keeps only where each begins."""
    starts = sorted(part.span.start for part in (declaration, *declaration.clauses, *declaration.rows))
    following = next((each for each in file.declarations if each.span.start > starts[-1]), None)
    end = following.span.start if following else len(file.source.text)
    if following and following.amends:
        end = file.source.text.rindex("amend", 0, end)
    return [Span(file.source, start, stop) for start, stop in zip(starts, [*starts[1:], end], strict=True)]


def _apply_edits(span: Span, edits: Iterable[TextEdit]) -> str:
    """Return a span's text with the edits that fall in it, and without blank lines."""
    text = span.text
    for start, end, new in sorted((edit for edit in edits if span.start <= edit[0] < span.end), reverse=True):
        text = text[: start - span.start] + new + text[end - span.start :]
    return "\n".join(line.rstrip() for line in text.split("\n") if line.strip())
