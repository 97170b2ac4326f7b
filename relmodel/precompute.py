"""Fills the cache with all that commands work out from the shipped files. `hatch_build.py` puts that in the wheel."""

import gc

from relmodel.comparison.api import diff_libraries
from relmodel.library.bom_data import FOLDER as BOM_FOLDER
from relmodel.library.catalog import Catalog, libraries_in
from relmodel.library.data_files import library_data_files
from relmodel.library.failure_modes import mode_data
from relmodel.library.shipped_yaml import shipped_yaml
from relmodel.parts.index import part_index
from relmodel.prediction.digests import rules_digest
from relmodel.report.media.pages import precompile
from relmodel.resources import MODELS


def precompute() -> None:
    """Check every shipped model, compare each edition with its parent, read the shipped data and compile the templates.

    Raise CheckError if a model has an error.
    """
    catalog = Catalog()
    for folder in libraries_in(MODELS):
        library = catalog.open(folder)
        for name in library.names(""):
            library.load(name)
        for listing in library.listings:
            catalog.parsed(listing.path)
        for path in library_data_files(folder):
            shipped_yaml(path)
        for group in diff_libraries(library.parent, library).groups if library.parent else ():
            _ = group.effects
    for path in BOM_FOLDER.glob("*.yaml"):
        shipped_yaml(path)
    mode_data()
    part_index()
    rules_digest()
    precompile()


if __name__ == "__main__":
    gc.disable()  # Nearly all that is made is kept.
    precompute()
