"""The output of `relmodel fit environments` and `relmodel fit assembly`."""

from pathlib import Path

from relmodel.fit.environments.assembly import AssemblyFactors
from relmodel.fit.environments.stress_ratios import FORMS, EnvironmentFit, StressRelation
from relmodel.report.fit.formatting import join_sections, left_out_text, number_text, prose, table_text
from relmodel.wording import shortened


def environments_text(fit: EnvironmentFit) -> str:
    """Show each fitted relation, and the factors that the chosen one gives."""
    relations = [
        [
            each.form,
            FORMS[each.form],
            *map(number_text, (each.a, each.b)),
            f"{each.correlation:.3f}",
            _remark(each, fit.chosen),
        ]
        for each in fit.relations
    ]
    rows = [
        [name, number_text(fit.ratios[name]), number_text(fit.observed.get(name)), number_text(x, 3)]
        for name, x in fit.factors.items()
    ]
    return join_sections(
        table_text(["form", "relation", "a", "b", "correlation", ""], relations, text_columns=(0, 1, 5)),
        table_text(["environment", "stress ratio S", "observed", "factor"], rows),
        left_out_text(fit.records),
    )


def _remark(relation: StressRelation, chosen: StressRelation) -> str:
    if relation is chosen:
        return "chosen"
    return "" if relation.factors else "gives no positive factor in some environment"


def assembly_text(assembly: AssemblyFactors) -> str:
    """Show an assembly's factors, with a column for each sample if there are several."""
    samples = assembly.samples if len(assembly.samples) > 1 else {}
    rows = [
        [e, *(number_text(each[e], 3) for each in samples.values()), number_text(x, 3)]
        for e, x in assembly.factors.items()
    ]
    header = ["environment", *(shortened(Path(name).name, 24) for name in samples), "mean" if samples else "factor"]
    rates = [
        f"{name}: {number_text(rate)} failures per million hours at a factor of 1."
        for name, rate in assembly.rates.items()
    ]
    gaps = [f"No factor for {name}. {reason}" for name, reason in assembly.gaps.items()]
    return join_sections(table_text(header, rows), "\n".join(map(prose, [*rates, *gaps])))
