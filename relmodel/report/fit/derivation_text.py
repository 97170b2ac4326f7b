"""A regression, and derived environment factors."""

from pathlib import Path

from relmodel.fit.derivation.derivation import Derivation
from relmodel.fit.derivation.terms import CATEGORY
from relmodel.fit.environments.assembly import AssemblyFactors
from relmodel.fit.environments.environments import FORMS, EnvironmentFit
from relmodel.report.fit.common import left_out_text, prose, sections, shown, table
from relmodel.wording import counted, listed, shortened


def derivation_text(derivation: Derivation) -> str:
    steps = [[s.term.label, s.action, shown(s.f_ratio), shown(s.critical_f, 3)] for s in derivation.steps]
    rows = [
        [each.label, *map(shown, (each.value, each.standard_error, each.f_ratio, each.lower, each.upper))]
        for each in derivation.coefficients
    ]
    references = listed(f"{term.name} {term.reference}" for term in derivation.terms if term.kind == CATEGORY)
    units = listed(f"{term.name} in {term.unit}" for term in derivation.terms if term.unit)
    summary = [
        f"R squared is {derivation.r_squared:.3f}. The standard error of ln(rate) is {derivation.standard_error:.3g},"
        f" on {counted(derivation.degrees_of_freedom, 'degree')} of freedom.",
        f"The factor is 1 for {references}." if references else "",
        f"The rate is in failures per million hours{f', with {units}' if units else ''}.",
    ]
    return sections(
        prose(
            f"Stepwise regression of ln(rate) over {counted(len(derivation.records.used), 'record')},"
            f" at {derivation.confidence:g}% confidence."
        ),
        table(["term", "step", "F-ratio", "critical F"], steps, text=(0, 1)),
        table(["variable", "coefficient", "standard error", "F-ratio", "lower", "upper"], rows),
        "\n".join(prose(line) for line in summary if line),
        left_out_text(derivation.records),
    )


def environments_text(fit: EnvironmentFit) -> str:
    relations = [
        [
            each.form,
            FORMS[each.form],
            *map(shown, (each.a, each.b)),
            f"{each.correlation:.3f}",
            "chosen" if each is fit.chosen else "" if each.factors else "gives no positive factor in some environment",
        ]
        for each in fit.relations
    ]
    rows = [
        [name, shown(fit.ratios[name]), shown(fit.observed.get(name)), shown(x, 3)] for name, x in fit.factors.items()
    ]
    return sections(
        table(["form", "relation", "a", "b", "correlation", ""], relations, text=(0, 1, 5)),
        table(["environment", "stress ratio S", "observed", "factor"], rows),
        left_out_text(fit.records),
    )


def assembly_text(found: AssemblyFactors) -> str:
    samples = found.samples if len(found.samples) > 1 else {}
    rows = [[e, *(shown(each[e], 3) for each in samples.values()), shown(x, 3)] for e, x in found.factors.items()]
    header = ["environment", *(shortened(Path(name).name, 24) for name in samples), "mean" if samples else "factor"]
    rates = [
        f"{name}: {shown(rate)} failures per million hours at a factor of 1." for name, rate in found.rates.items()
    ]
    gaps = [f"No factor for {name}. {reason}" for name, reason in found.gaps.items()]
    return sections(table(header, rows), "\n".join(map(prose, [*rates, *gaps])))
