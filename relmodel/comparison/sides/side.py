"""Opens what OLD or NEW names: a library, a model, a file or a folder, as it is now or at a git revision."""

import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from relmodel.comparison.sides.git import Revision, is_revision
from relmodel.errors import ModelError, RelmodelError
from relmodel.library.catalog import Catalog, is_library, libraries_in
from relmodel.library.data_files import is_data_file
from relmodel.library.identity import is_shipped
from relmodel.library.index import MANIFEST, SUFFIX, is_model_file, listing_of, model_files
from relmodel.library.library import Library
from relmodel.resources import MODELS
from relmodel.wording import shortened, suggestion

DESIGN_SUFFIXES = (".yaml", ".yml", ".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_NETLIST_SUFFIXES = (".net", ".xml", ".kicad_pcb", ".sch", ".brd", ".ipc", ".d356", ".356")


@dataclass(frozen=True)
class Location:
    """Where the files of one side are.

    `label` is what the user typed. `target` is the same or, for a git revision, the path of its copy below `root`.
    """

    label: str
    target: str
    catalog: Catalog
    root: str = ""
    revision: str = ""

    @property
    def is_design(self) -> bool:
        return os.path.isfile(self.target) and not _is_library_file(self.target)

    def shown(self, text: str) -> str:
        """Remove temporary and installation folders from a path or message."""
        if self.root:
            text = text.replace(self.root + os.sep, f"{self.revision}:").replace(self.root, f"{self.revision}:")
        return text.replace(f"{MODELS}{os.sep}", f"{MODELS.name}/")


@dataclass(frozen=True)
class Side:
    """The models on one side of a comparison.

    `names` are the models asked for, or None for all that the libraries hold. If `hides_inherited`, the side has no
    other models, whatever its library inherits. `folder_of_libraries` is set if the side is one, as `models/` is.
    """

    location: Location
    libraries: tuple[Library, ...]
    names: tuple[str, ...] | None = None
    is_single_model: bool = False
    hides_inherited: bool = False
    folder_of_libraries: Path | None = None

    @staticmethod
    def of(library: Library) -> "Side":
        return Side(Location(library.name, library.name, library.catalog), (library,))

    def is_another_handbook_than(self, other: "Side") -> bool:
        """Return whether the two sides are whole libraries of unrelated handbooks, and not editions of one.

        Two folders of a user's are always taken for editions, since each revision may have a name of its own.
        """
        if any(len(side.libraries) > 1 or side.names for side in (self, other)):
            return False
        one, two = (list(side.libraries[0].lineage())[-1] for side in (self, other))
        if one.name == two.name or not (is_shipped(one.folder) or is_shipped(two.folder)):
            return False
        ours, theirs = set(one.names()), set(two.names())
        return 2 * len(ours & theirs) < max(len(ours), len(theirs))


@contextmanager
def locate(reference: str, catalog: Catalog) -> Iterator[Location]:
    """Find the files that a reference names. A git revision is copied to a folder that lasts as long as the context."""
    if not is_revision(reference):
        yield Location(reference, reference, catalog)
        return
    revision = Revision(reference)
    design = not _is_library_file(reference) and reference.lower().endswith(DESIGN_SUFFIXES)
    with tempfile.TemporaryDirectory(prefix="relmodel-") as temporary:
        root = Path(temporary).resolve() / revision.repository
        revision.export(root, lambda name: _is_wanted(name, design))
        targets = [root / path for path in revision.paths]
        target = next((each for each in targets if each.exists() or _names_a_model(each)), None)
        if target is None:
            raise RelmodelError(f"{reference}: {revision.name} has no model file, library or design at this path.")
        location = Location(reference, str(target), _catalog_at(root, target, catalog), str(root), revision.name)
        try:
            yield location
        except RelmodelError as error:
            if location.root not in str(error):
                raise
            raise ModelError(location.shown(str(error))) from None


def _is_wanted(path: str, design: bool) -> bool:
    """Return whether a file of a revision may be read: by a library, or by a design if that is what is compared."""
    if _is_library_file(path) or is_data_file(os.path.basename(path)):
        return True
    return design and path.lower().endswith((*DESIGN_SUFFIXES, *_NETLIST_SUFFIXES))


def _is_library_file(path: str) -> bool:
    return path.lower().endswith(SUFFIX) or os.path.basename(path.rpartition(":")[2]) == MANIFEST


def _names_a_model(path: Path) -> bool:
    return is_library(path.parent) and not path.suffix


def _catalog_at(root: Path, target: Path, today: Catalog) -> Catalog:
    """Build a catalog that prefers the revision's libraries, and of those the nearest to the target."""
    folders = sorted(manifest.parent for manifest in root.rglob(MANIFEST))
    folders.sort(key=lambda folder: -len(Path(os.path.commonpath([folder, target])).parts))
    beside = [folder for folder in folders if folder.name not in today.names() or target.is_relative_to(folder.parent)]
    used = [folder for folder in folders if folder in beside or _is_earlier_version(folder, root, today)]
    return Catalog([*used, *today.given_paths])


def _is_earlier_version(folder: Path, root: Path, today: Catalog) -> bool:
    """Return whether a folder of the revision is the library that has its name today, and not a namesake."""
    parts = (root.name, *folder.relative_to(root).parts)
    return today.named(folder.name).folder.resolve().parts[-len(parts) :] == parts


def open_side(location: Location) -> Side:
    """Open the libraries at a location, and note which of their models were asked for."""
    text, catalog, path = location.target, location.catalog, Path(location.target)
    if text.lower().endswith(SUFFIX) and not path.is_dir():
        library, name = catalog.holder_of(path)
        if not name:
            catalog.parsed(path)
        return Side(location, (library,), (name,), is_single_model=True)
    if text in catalog.names() or path.name == MANIFEST or is_library(path):
        return Side(location, (catalog.library(text),))
    if os.path.isdir(path):
        return _folder_side(location, path)
    prefix, _, name = text.rpartition("/")
    if text.lower().endswith(DESIGN_SUFFIXES) or (
        prefix and prefix not in catalog.names() and not is_library(path.parent)
    ):
        raise RelmodelError(f"{text}: there is no such file, folder, library or model.")
    library = catalog.library(prefix) if prefix else catalog.default_library()
    if not library.has(name, ""):
        hint = suggestion(name, [*library.names(""), *([] if prefix else catalog.names())])
        where = f"model in {library.name}" if prefix else "file, folder, library or model"
        raise RelmodelError(f"{shortened(text, 200)}: there is no such {where}.{hint}")
    return Side(location, (library,), (name,), is_single_model=True)


def _folder_side(location: Location, folder: Path) -> Side:
    """Open a folder that holds libraries, part of a library, or loose model files."""
    catalog = location.catalog
    home = next((each for each in Path(os.path.abspath(folder)).parents if is_library(each)), None)
    files = list(model_files(folder))
    if not files and (inner := libraries_in(folder)):
        return Side(location, _bases_first([catalog.open(each) for each in inner]), folder_of_libraries=folder)
    if not files:
        raise RelmodelError(f"{folder}: this folder has no {SUFFIX} file, and no library directly within it.")
    listings = [listing_of(path) for path in files if is_model_file(path.name)]
    names = tuple(dict.fromkeys(listing.name for listing in listings if listing.name))
    if home:
        return Side(location, (catalog.holder_of(files[0])[0],), names)
    name = Path(os.path.abspath(folder)).name
    loose = Library(catalog, folder, name, name, "", "", catalog.default_library(), listings)
    return Side(location, (loose,), names, hides_inherited=True)


def _bases_first(libraries: Sequence[Library]) -> tuple[Library, ...]:
    """Sort libraries so that a change is met in the one that holds it before those that inherit it."""
    return tuple(sorted(libraries, key=lambda library: (len(list(library.lineage())), library.name)))
