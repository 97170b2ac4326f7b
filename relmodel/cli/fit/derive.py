"""`relmodel fit derive`."""

from pathlib import Path

import click

from relmodel.cli import options
from relmodel.cli.fit import shared
from relmodel.fit.records.reading import DataFile, read_records
from relmodel.fit.writing.saving import write_model
from relmodel.library.catalog import Catalog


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
def command(
    source: DataFile,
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
    from relmodel.fit.derivation.derive import derive
    from relmodel.fit.derivation.derived_model import derived_model_text
    from relmodel.report.fit.derivation_text import derivation_text

    if not (offered := [(kind, column) for kind in terms.TERM_KINDS for column in kinds[kind]]):
        raise click.UsageError("Offer at least one column, with --log, --linear, --arrhenius or --category.")
    name = shared.output_model_name(output, overwrite)
    like_model = Catalog(model_paths).find(like) if like else None
    records, offered_terms = terms.read_terms(read_records(source), offered, like_model.inputs if like_model else {})
    result = derive(records, offered_terms, keep, confidence, weighted)
    if output:
        write_model(output, derived_model_text(result, name, like_model), overwrite)
    shared.print_result(as_json, result.as_json(), derivation_text(result), result.records.warnings, output)
