"""Compares the output shown in a page's console block with a command's real output, and refreshes it."""

import re
from difflib import SequenceMatcher

CUT = "..."
# A real line may stand for a shown line if they are more alike than this, on a scale of 0 to 1.
_LEAST_LIKENESS = 0.6
# Keeps an excerpt together, where one of its lines also occurs far from the rest.
_COST_OF_A_NEW_LINE = 0.02


def shows(shown, output):
    """Tell whether the shown lines are the whole output, where a line of `...` stands for any number of lines."""
    pattern = "".join(r"(?:.*\n)*?" if line == CUT else re.escape(line) + "\n" for line in shown)
    return re.fullmatch(pattern, "".join(f"{line}\n" for line in output)) is not None


def refreshed(shown, output):
    """Replace each excerpt between cuts with the stretch of the output that is most like it.

    Raises LookupError if nothing is like an excerpt, since the text around the block then needs an author too.
    """
    if shows(shown, output):
        return shown
    places = _aligned(shown, output)
    cuts = [index for index, line in enumerate(shown) if line == CUT]
    lines, position = [], 0
    for before, after in zip([-1, *cuts], [*cuts, len(shown)], strict=True):
        excerpt = range(before + 1, after)
        found = [places[index] for index in excerpt if index in places]
        if cuts and excerpt and not found:
            raise LookupError(f"No line of the output is like: {shown[before + 1]}")
        if excerpt or not cuts:
            start = 0 if before < 0 else found[0]
            end = len(output) if after == len(shown) else found[-1] + 1
            lines += [CUT] if before >= 0 and start > position else []
            lines += output[start:end]
            position = end
    return [*lines, CUT] if position < len(output) else lines


def _aligned(shown, output):
    """Map the indexes of shown lines to those of output lines, in order, for the greatest total likeness."""
    best = [(0.0, ())] * (len(output) + 1)
    for index, line in enumerate(shown):
        at_a_cut = CUT in shown[index : index + 2]
        row = [best[0]]
        for place, real in enumerate(output):
            score, pairs = row[-1]
            options = [(score if at_a_cut else score - _COST_OF_A_NEW_LINE, pairs), best[place + 1]]
            if line != CUT and (likeness := _likeness(line, real)) > _LEAST_LIKENESS:
                score, pairs = best[place]
                options.append((score + likeness**4, (*pairs, (index, place))))
            row.append(max(options, key=lambda option: option[0]))
        best = row
    return dict(best[-1][1])


def _likeness(shown, real):
    matcher = SequenceMatcher(None, " ".join(shown.split()), " ".join(real.split()), autojunk=False)
    return matcher.ratio() if matcher.quick_ratio() > _LEAST_LIKENESS else 0.0
