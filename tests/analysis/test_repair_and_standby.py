"""Repair and cold standby, against closed forms, exact fractions and a simulation of the units themselves."""

import random
from fractions import Fraction
from math import exp, factorial, inf, sqrt
from statistics import fmean, stdev

import pytest

from relmodel.errors import RelmodelError
from tests.support.projects import predicted


def unit(name, rate, quantity=1, waiting=0, more=""):
    part = f"{{rate: {rate}, nonoperating_rate: {waiting}, source: x}}"
    return f"{{name: {name}, quantity: {quantity}, parts: [{part}], {more}}}"


def system(units, *groups, more=""):
    return predicted(f"assemblies: [{', '.join(units)}]\nredundancy: [{', '.join(groups)}]\n{more}")


def passage_time(births, deaths):
    """The exact mean time for a birth-death process to climb through all its states."""
    step = total = Fraction(0)
    for birth, death in zip(births, deaths, strict=True):
        step = (1 + death * step) / birth
        total += step
    return float(total)


def test_availability_weighs_each_repair_time_by_its_rate():
    inner = f"{{name: mast, repair_hours: 50, assemblies: [{unit('lamp', 40, 2)}]}}"
    found = predicted(f"repair_hours: 2\nassemblies: [{unit('card', 20)}, {inner}]")
    assert found.availability == pytest.approx(1 / (1 + 20e-6 * 2 + 80e-6 * 50), rel=1e-14)
    assert found.mean_repair_hours == pytest.approx(40.4)


def test_there_is_no_availability_while_a_repair_time_is_missing():
    pair = unit("a", 10, 2, more="repair_hours: 24")
    found = system([pair, unit("b", 1e-9)], "{assemblies: a, needed: 1}")
    assert (found.availability, found.redundancy.availability) == (None, None)
    assert [each.code for each in found.warnings] == ["no-repair-time"]
    assert found.redundancy.mttf_with_repair_hours == pytest.approx((3e-5 + 1 / 24) / 2e-10, rel=1e-6)


@pytest.mark.parametrize("speed", [1, 10**3, 10**6, 10**9])
@pytest.mark.parametrize(("needed", "units"), [(1, 2), (3, 4), (2, 6), (90, 100)])
@pytest.mark.parametrize("standby", ["hot", "cold"])
def test_mttf_with_repair_however_much_faster_repair_is(speed, needed, units, standby):
    rate, waiting = Fraction(1, 10**5), Fraction(1, 10**6 if standby == "cold" else 10**5)
    failed = range(units - needed + 1)
    births = [needed * rate + (units - needed - each) * waiting for each in failed]
    group = f"{{assemblies: a, needed: {needed}, standby: {standby}}}"
    found = system([unit("a", 10, units, 1)], group, more=f"repair_hours: {1e5 / speed}").redundancy
    exact = passage_time(births, [each * speed * rate for each in failed])
    assert found.mttf_with_repair_hours == pytest.approx(exact, rel=1e-9)
    assert found.mttf_hours == pytest.approx(passage_time(births, [0] * len(births)), rel=1e-9)


def test_a_repaired_pair_in_series_with_a_part():
    # The Laplace transform of the pair's reliability, at the part's rate.
    rate, repair, part = 1e-4, 0.1, 2e-7
    exact = (part + 3 * rate + repair) / (part**2 + (3 * rate + repair) * part + 2 * rate**2)
    found = system([unit("a", 100, 2), unit("b", 0.2)], "{assemblies: a, needed: 1}", more="repair_hours: 10")
    assert found.redundancy.mttf_with_repair_hours == pytest.approx(exact, rel=1e-10)


@pytest.mark.parametrize("switch", [0, 0.1, 1])
def test_cold_spares_behind_a_switch(switch):
    group = f"{{assemblies: a, needed: 2, standby: cold, switch_failure: {switch}}}"
    found = system([unit("a", 100, 5)], group, more="mission: [{name: use, hours: 7000}]").redundancy
    chances = [(1.4 * (1 - switch)) ** used / factorial(used) for used in range(4)]
    assert found.mission_reliability == pytest.approx(exp(-1.4) * sum(chances), rel=1e-12)
    assert found.mttf_hours == pytest.approx(5000 * sum((1 - switch) ** used for used in range(4)), rel=1e-10)


def test_an_unlike_spare_that_ages_while_it_waits_and_in_storage():
    stored = "powered: false, environment: GB, temperature: 20, power_cycles: 0"
    mission = f"mission: [{{name: store, hours: 9000, {stored}}}, {{name: use, hours: 4000}}]"
    units = [unit("a", 100, waiting=5), unit("b", 300, waiting=20)]
    found = system(units, "{assemblies: [a, b], needed: 1, standby: cold}", more=mission).redundancy
    a, b, waiting = 0.4, 1.2, 0.08
    both = exp(-a) + a / (a + waiting - b) * (exp(-b) - exp(-a - waiting))
    first, second = exp(-0.045), exp(-0.18)
    exact = first * second * both + first * (1 - second) * exp(-a) + (1 - first) * second * exp(-b)
    assert found.mission_reliability == pytest.approx(exact, rel=1e-12)
    assert found.mttf_hours == pytest.approx(1e6 / 100 + 100 / 120 * 1e6 / 300, rel=1e-10)


def test_availability_of_a_cold_pair():
    group = "{assemblies: a, needed: 1, standby: cold}"
    found = system([unit("a", 1000, 2)], group, more="repair_hours: 200").redundancy
    assert found.availability == pytest.approx(1.2 / (1.2 + 0.2**2 / 2), rel=1e-13)


def test_a_cold_unit_waits_at_the_rate_of_an_unpowered_phase():
    board = "environment: GF\ntemperature: 30\nassemblies: [{name: a, quantity: 2, temperature_rise: 20, bom: bom.csv}]"
    phase = "name: off, hours: 1, powered: false, environment: GF, temperature: 30, power_cycles: 2"
    stored = predicted(f"{board}\nmission: [{{{phase}}}]")
    found = predicted(f"{board}\nredundancy: [{{assemblies: a, needed: 1, standby: cold, power_cycles: 2}}]")
    running, waiting = found.rate / 2, stored.mission.service_life_rate / 2
    assert found.redundancy.mttf_hours == pytest.approx(1e6 / (running + waiting) + 1e6 / running, rel=1e-10)


def test_a_cold_unit_with_no_nonoperating_rate_is_incomplete():
    found = system(
        ["{name: a, quantity: 2, parts: [{reference: PS1, rate: 1, source: x}]}"],
        "{assemblies: a, needed: 1, standby: cold}",
        more="requirement: {reliability: 0.5, hours: 10}",
    )
    assert (found.complete, found.redundancy.complete, found.requirement.verdict) == (True, False, "unknown")
    (problem,) = found.redundancy.problems
    assert problem.code == "no-standby-rate"
    assert "a / PS1" in problem


def simulated_life(generator, repaired):
    """Run 1 of 2 racks until both are down. A rack needs its frame, and one of a main unit and its cold spare."""
    # In hours: the mean life while running, the mean life while waiting, and the mean repair.
    kinds = {"frame": (2000, 2000, 100), "main": (250, 5000, 150), "spare": (500, 2500, 50)}
    failed, stuck, now = set(), set(), 0.0
    while any(
        (rack, "frame") not in failed and rack not in stuck and not {(rack, "main"), (rack, "spare")} <= failed
        for rack in (0, 1)
    ):
        events = []
        for rack in (0, 1):
            for name, (running, waiting, repair) in kinds.items():
                if (rack, name) in failed:
                    mean = repair if repaired else inf
                elif rack in stuck and name != "frame":
                    mean = inf
                else:
                    mean = waiting if name == "spare" and (rack, "main") not in failed else running
                events.append((mean * generator.expovariate(1), rack, name))
        hours, rack, name = min(events)
        now += hours
        failed ^= {(rack, name)}
        if (rack, name) not in failed and name != "frame":
            stuck.discard(rack)
        elif name == "main" and (rack, "spare") not in failed and generator.random() < 0.2:
            stuck.add(rack)
    return now


@pytest.mark.parametrize("repaired", [False, True])
def test_nested_unlike_units_against_a_simulation(repaired):
    inner = [unit("main", 4000, 1, 200, "repair_hours: 150"), unit("spare", 2000, 1, 400, "repair_hours: 50")]
    cold = "redundancy: [{assemblies: [main, spare], needed: 1, standby: cold, switch_failure: 20%}]"
    rack = unit("rack", 500, 2, more=f"repair_hours: 100, assemblies: [{', '.join(inner)}], {cold}")
    found = system([rack], "{assemblies: rack, needed: 1}").redundancy
    generator = random.Random(1)
    lives = [simulated_life(generator, repaired) for _ in range(6000)]
    mean = found.mttf_with_repair_hours if repaired else found.mttf_hours
    assert mean == pytest.approx(fmean(lives), abs=3 * stdev(lives) / sqrt(len(lives)))


def test_a_group_with_too_many_states_keeps_its_other_figures():
    names = [f"u{number}" for number in range(12)]
    group = f"{{assemblies: [{', '.join(names)}], needed: 1}}"
    found = system([unit(name, 100) for name in names], group, more="repair_hours: 1").redundancy
    assert (found.mttf_with_repair_hours, [each.code for each in found.problems]) == (None, ["too-many-states"])
    assert found.mttf_hours == pytest.approx(sum(1e4 / up for up in range(1, 13)))


def test_units_that_never_fail_have_no_mttf():
    found = system([unit("a", 0, 2)], "{assemblies: a, needed: 1, standby: cold}", more="repair_hours: 1").redundancy
    assert (found.mttf_hours, found.mttf_with_repair_hours, found.availability) == (None, None, 1)


@pytest.mark.parametrize(
    ("group", "message"),
    [
        ("assemblies: a, needed: 1, switch_failure: 0.1", "belongs to a group with `standby: cold`"),
        ("assemblies: a, needed: 1, standby: cold, switch_failure: 5", "from 0 to 1"),
        ("assemblies: [a, b], needed: 1, standby: cold", "more than 300 states"),
        ("assemblies: [a, c], needed: 1, standby: cold", "'c' holds a redundant group"),
    ],
)
def test_a_faulty_cold_group_is_refused(group, message):
    nested = f"{{name: c, assemblies: [{unit('d', 1, 2)}], redundancy: [{{assemblies: d, needed: 1}}]}}"
    with pytest.raises(RelmodelError, match=message):
        system([unit("a", 1, 20), unit("b", 1, 20), nested], f"{{{group}}}")
