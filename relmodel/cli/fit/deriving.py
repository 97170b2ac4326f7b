from pathlib import Path
from typing import Any

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.cli.project_options import open_project, project_options
from relmodel.fit.authoring.publishing import write_model
from relmodel.fit.environments.factor_file import factor_file_text
from relmodel.fit.records.reading import Source, read_records
from relmodel.library.catalog import Catalog
from relmodel.wording import listed

_factors_option = shared.output_option("FILE.rel", "Write the factors as a shared file for models to use.")


@click.command("derive")
@shared.data_argument
@click.option("--log", multiple=True, metavar="COLUMN", help="Offer a power of this column: x^b.")
@click.option("--linear", multiple=True, metavar="COLUMN", help="Offer an exponential of it: exp(b x).")
@click.option("--arrhenius", multiple=True, metavar="COLUMN", help="Offer a temperature, in C: exp(b / T).")
@click.option("--category", multiple=True, metavar="COLUMN[=ONE]", help="Offer a factor for each choice. ONE's is 1.")
@click.option("--keep", multiple=True, metavar="COLUMN", help="Keep this term even if it is not significant.")
@click.option("--weighted", is_flag=True, help="Weight each record by its failures.")
@click.option("--like", metavar="MODEL", help="Take names, units and choices from this model, to compare the two.")
@shared.confidence_option
@shared.output_option("FILE.rel", "Write the model.")
@shared.overwrite_option
@options.models_option
@options.json_option
def derive_command(
    source: Source,
    keep: tuple[str, ...],
    weighted: bool,
    like: str | None,
    confidence: float,
    output: Path | None,
    overwrite: bool,
    model_paths: tuple[str, ...],
    as_json: bool,
    **kinds: tuple[str, ...],
) -> None:
    """Derive a new model by stepwise regression of ln(rate)."""
    from relmodel.fit.derivation import terms
    from relmodel.fit.derivation.derivation import derive
    from relmodel.fit.derivation.derived_model import derived_model_text
    from relmodel.report.fit.derivation_text import derivation_text

    order = (terms.LOG, terms.ARRHENIUS, terms.LINEAR, terms.CATEGORY)
    if not (offered := [(kind, column) for kind in order for column in kinds[kind]]):
        raise click.UsageError("Offer at least one column, with --log, --linear, --arrhenius or --category.")
    name, pattern = shared.model_name(output, overwrite), Catalog(model_paths).find(like) if like else None
    records, read = terms.read_terms(read_records(source), offered, pattern.inputs if pattern else {})
    found = derive(records, read, keep, confidence, weighted)
    if output:
        write_model(output, derived_model_text(found, name, pattern), overwrite)
    shared.finish(as_json, found.as_json(), derivation_text(found), found.records.warnings, output)


@click.command("environments")
@shared.data_argument
@click.option("--form", type=click.Choice(["linear", "power", "exponential"]), help="By default, the best correlated.")
@_factors_option
@shared.overwrite_option
@options.json_option
def environments_command(source: Source, form: str | None, output: Path | None, overwrite: bool, as_json: bool) -> None:
    """Derive a factor for every environment from data on a few.

    DATA has the column environment, and either failures and hours or an observed factor.
    """
    from relmodel.fit.environments.environments import FORMS, OBSERVED_FACTOR, fit_environments
    from relmodel.report.fit.derivation_text import environments_text

    name = shared.model_name(output, overwrite)
    found = fit_environments(read_records(source, instead=OBSERVED_FACTOR), Catalog(), form or "")
    if output:
        chosen = found.chosen
        method = (
            f"From the stress ratios S of RADC-TR-83-108, Table 3.3-1, by {FORMS[chosen.form]} with a = {chosen.a:.4g}"
            f" and b = {chosen.b:.4g}. The correlation is {chosen.correlation:.3f} over {listed(found.observed)}."
            f" The file's SHA-256 is {found.records.digest}."
        )
        text = factor_file_text(name, found.environment, found.factors, {}, found.records.citation, method)
        write_model(output, text, overwrite)
    shared.finish(as_json, found.as_json(), environments_text(found), found.records.warnings, output)


@click.command("assembly")
@click.argument("samples", nargs=-1, required=True, metavar="BOM-or-PROJECT...")
@project_options
@_factors_option
@shared.overwrite_option
@options.json_option
def assembly_command(
    samples: tuple[str, ...], output: Path | None, overwrite: bool, as_json: bool, **settings: Any
) -> None:
    """Derive an assembly's environment factors from its parts.

    With several samples of the same kind of assembly, their factors are averaged.
    """
    from relmodel.fit.environments.assembly import assembly_factors
    from relmodel.report.fit.derivation_text import assembly_text

    name = shared.model_name(output, overwrite)
    found = assembly_factors({sample: open_project(sample, **settings) for sample in samples})
    if output:
        cite = f"The parts of {listed(Path(sample).name for sample in samples)}"
        method = "The mean of the parts' factors, weighted by their rates (RADC-TR-83-108, 3.3)."
        write_model(
            output, factor_file_text(name, found.environment, found.factors, found.gaps, cite, method), overwrite
        )
    shared.finish(as_json, found.as_json(), assembly_text(found), found.warnings, output)


# Every environment is worked out.
assembly_command.params = [each for each in assembly_command.params if each.name != "environment"]
