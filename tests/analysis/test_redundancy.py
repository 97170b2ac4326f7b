from itertools import product
from math import exp, prod

import pytest

from relmodel.analysis.redundancy import at_least
from relmodel.errors import RelmodelError
from tests.support.projects import predicted


def unit(name, rate, quantity=1):
    return f"{{name: {name}, quantity: {quantity}, parts: [{{rate: {rate}, nonoperating_rate: 1, source: x}}]}}"


@pytest.mark.parametrize(("needed", "units"), [(1, 2), (2, 3), (3, 3), (5, 8), (1, 100), (60, 100)])
def test_mttf_of_k_of_n_alike(needed, units):
    text = f"assemblies: [{unit('a', 100, units)}]\nredundancy: [{{assemblies: a, needed: {needed}}}]"
    prediction = predicted(text)
    assert prediction.redundancy.mttf_hours == pytest.approx(sum(1e4 / up for up in range(needed, units + 1)))
    assert prediction.rate == 100 * units


def test_two_unlike_units_in_series_with_a_third():
    prediction = predicted(f"""
        assemblies: [{unit("a", 100)}, {unit("b", 300)}, {unit("c", 10)}]
        redundancy: [{{assemblies: [a, b], needed: 1}}]
        repair_hours: 24
        mission:
          - {{name: use, hours: 1000}}
          - {{name: store, hours: 5000, powered: false, environment: GB, temperature: 20, power_cycles: 0}}
    """)
    found = prediction.redundancy
    assert found.mttf_hours == pytest.approx(1e6 / 110 + 1e6 / 310 - 1e6 / 410)
    a, b, c = (exp(-(rate * 1000 + 5000) / 1e6) for rate in (100, 300, 10))
    assert found.mission_reliability == pytest.approx((a + b - a * b) * c, rel=1e-12)
    assert prediction.mission.reliability == pytest.approx(a * b * c, rel=1e-12)
    a, b, c = ((1e6 / rate) / (1e6 / rate + 24) for rate in (100, 300, 10))
    assert found.availability == pytest.approx((a + b - a * b) * c, rel=1e-12)
    assert prediction.availability == pytest.approx((1e6 / 410) / (1e6 / 410 + 24), rel=1e-12)


def test_a_group_inside_an_assembly_that_is_itself_repeated():
    pair = f"assemblies: [{unit('a', 100, 2)}], redundancy: [{{assemblies: a, needed: 1}}]"
    # The square of 2 exp(-x) - exp(-2x) has the integral 4/2 - 4/3 + 1/4.
    found = predicted(f"assemblies: [{{name: pair, quantity: 2, {pair}}}]").redundancy
    assert found.mttf_hours == pytest.approx(1e4 * 11 / 12)


@pytest.mark.parametrize("needed", range(1, 6))
def test_at_least_equals_counting_every_state(needed):
    chances = [0.9, 0.9, 0.5, 0.2, 0.2]
    states = (state for state in product([0, 1], repeat=5) if sum(state) >= needed)
    total = sum(prod(each if up else 1 - each for each, up in zip(chances, state, strict=True)) for state in states)
    assert at_least(needed, [(0.9, 2), (0.5, 1), (0.2, 2)]) == pytest.approx(total)


@pytest.mark.parametrize(
    ("group", "message"),
    [
        ("assemblies: fan, needed: 3", "3 are needed, but there are only 2"),
        ("assemblies: fans, needed: 1", "Did you mean 'fan'"),
        ("assemblies: [fan, fan], needed: 1", "only one redundant group"),
    ],
)
def test_a_faulty_group_is_refused(group, message):
    with pytest.raises(RelmodelError, match=message):
        predicted(f"assemblies: [{unit('fan', 1, 2)}]\nredundancy: [{{{group}}}]")
