"""The intersection and the union of bands of numbers."""

from collections.abc import Iterable

from relmodel.language.domains import Bands, Interval


def intersection(first: Bands, second: Bands) -> Bands:
    """Return the numbers that lie in both sets of bands."""
    pieces = []
    for one in first.intervals:
        for other in second.intervals:
            low, excludes_low = max((one.low, not one.includes_low), (other.low, not other.includes_low))
            high, includes_high = min((one.high, one.includes_high), (other.high, other.includes_high))
            pieces.append(Interval(low, high, not excludes_low, includes_high))
    return Bands(tuple(piece for piece in pieces if not piece.empty))


def union(intervals: Iterable[Interval]) -> Bands:
    """Merge the intervals that touch or overlap, and sort them."""
    joined: list[Interval] = []
    for each in sorted(intervals, key=lambda interval: (interval.low, not interval.includes_low)):
        last = joined[-1] if joined else None
        if last and (each.low < last.high or (each.low == last.high and (last.includes_high or each.includes_low))):
            high, includes_high = max((last.high, last.includes_high), (each.high, each.includes_high))
            joined[-1] = Interval(last.low, high, last.includes_low, includes_high)
        else:
            joined.append(each)
    return Bands(tuple(joined))
