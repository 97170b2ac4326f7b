from relmodel.check.source_coverage import SourceCoverage, Tally
from relmodel.library.catalog import Catalog

FAN = """
    model fan
      cite "1"
    use heat
    input size: small | large
    table base
      | size  | base |
      | small | 1.0  |
      | large | 3.0  |
    rate = base * pi_T
    example "small" given size = small, t = 2 expect rate = 4.0
    example "large" given size = large, t = 2 expect rate = 12
    example "cold" given size = small, t = -1 expect refused
    """
HEAT = """
    shared heat
    input t: real in (0, inf)
    factor pi_T = t ^ 2
    printed pi_T
      | t    | 1   | 3        |
      | pi_T | 1.0 | 90.0 [a] |
      footnote a erratum "A zero too many."
    """
COUNT = """
    model fan_count
      cite "2"
    use fan: size
    factor stress = fan(size = size, t = 1)
    table generic
      recomputed as stress
      | size    | small | large |
      | generic | 1.0   | 3.0   |
    rate = generic
    """
LARGER = 'amend fan\n  cite "1"\namend table base\n  | size | base |\n  | small | 1.0 |\n  | large | 5.0 |\n'


def test_own_checks_and_those_of_other_files_are_told_apart(library):
    coverage = SourceCoverage(Catalog().library(library(fan=FAN, heat=HEAT, fan_count=COUNT)))
    assert coverage.tally("fan") == Tally(examples=2, cells=0, errata=0, failures=0)
    assert coverage.through_calls("fan") == {"fan_count": Tally(0, 2, 0, 0)}
    assert coverage.in_shared_files("fan") == {"heat": Tally(0, 2, 1, 0)}
    assert coverage.through_calls("heat") == coverage.in_shared_files("fan_count") == {}
    assert str(coverage.tally("heat")) == "2 printed cells, 1 erratum"


def test_an_earlier_editions_check_counts_only_if_it_still_holds(library):
    library("old", fan=FAN, heat=HEAT, fan_count=COUNT)
    coverage = SourceCoverage(Catalog().library(library("new", extends="old", fan=LARGER)))
    checks = {check.result.declaration.title: check for check in coverage.checks["fan"]}
    assert {title for title, check in checks.items() if check.superseded} == {"large"}
    assert checks["large"].result.outcomes[0].computed == 12
    assert coverage.tally("fan") == Tally(1, 0, 0, 0)
    assert coverage.through_calls("fan") == {}


def test_a_check_that_also_fails_in_its_own_edition_counts_as_a_failure(library):
    library("old", fan=FAN.replace("rate = 12", "rate = 77"), heat=HEAT)
    assert SourceCoverage(Catalog().library(library("new", extends="old", fan=LARGER))).tally("fan").failures == 1
