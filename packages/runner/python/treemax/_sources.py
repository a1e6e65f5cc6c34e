"""The files that a strategy's moves may depend on. Stored runs are reused until one of them changes."""

import os
import re
import sys
from collections.abc import Iterable, Iterator
from importlib.util import find_spec
from pathlib import Path

CLIENT = Path(__file__).parent
STANDARD_LIBRARY = Path(os.__file__).parent
CODE_SUFFIXES = (".py", ".so", ".dylib")
# Code with one of these words may load a module whose name it does not spell out.
COMPUTED_IMPORTS = {"import_module", "__import__", "spec_from_file_location", "run_path", "iter_modules"}


def source_files(strategy: Path, imported: Iterable[str]) -> set[Path]:
    """`imported` names the modules that loading the strategy brought in."""
    paths = [getattr(sys.modules[name], "__file__", None) for name in imported]
    # A file on sys.path is an archive of modules, such as a zip file.
    loaded = {Path(path) for path in [*paths, *sys.path] if isinstance(path, str) and os.path.isfile(path)}
    loaded = {file for file in loaded if not is_standard(file)}
    own = {strategy, *filter(is_own, loaded)}
    return {*CLIENT.glob("*.py"), *loaded, *named_from(own, strategy.parent)}


def is_installed(path: Path) -> bool:
    return not {"site-packages", "dist-packages"}.isdisjoint(path.parts)


def is_standard(path: Path) -> bool:
    """Files of the standard library are not hashed, because the version of Python identifies them."""
    return path.is_relative_to(STANDARD_LIBRARY) and not is_installed(path)


def is_own(path: Path) -> bool:
    return not (is_installed(path) or is_standard(path) or path.is_relative_to(CLIENT.parent))


def named_from(own: set[Path], home: Path) -> set[Path]:
    """The user's own files, and the modules whose names stand in one of them or in another such module.

    An import inside `explore` has not happened yet. So every word counts as a possible import from
    the strategy's folder `home`, or from the user's other folders on the path.
    """
    folders = {home, *filter(is_own, (Path(entry).absolute() for entry in sys.path))}
    files: set[Path] = set()
    libraries: set[Path] = set()
    words = {"__init__"}
    fresh = own
    while fresh:
        files |= fresh
        text = "\n".join(file.read_text("utf-8", "replace") for file in fresh if file.suffix == ".py")
        words.update(re.findall(r"\w+", text))
        if "sys.path" in text:
            # `explore` may extend sys.path too, most often with a folder beside the strategy's.
            folders.update(entry for entry in entries_of(home.parent) if entry.name in words)
        for place in places_of_imports(text):
            if is_installed(place):
                # A whole library can be gigabytes, so hash only its top level, which holds its version.
                libraries.update(filter(is_code, [place, *entries_of(place)]))
            elif is_own(place):
                # An editable install need not be on the path.
                folders.add(place if place.is_dir() else place.parent)
        fresh = {file for folder in folders for file in modules_in(folder, words)} - files
    return files | libraries


def places_of_imports(text: str) -> Iterator[Path]:
    """The file or folders of each top-level module named on a line with an import. No module is run."""
    lines = [line for line in text.splitlines() if re.search(r"\bimport\b|import_module|__import__", line)]
    for name in set(re.findall(r"\w+", " ".join(lines))) - sys.stdlib_module_names:
        try:
            spec = find_spec(name)
        except (ImportError, ValueError):
            continue
        if spec and spec.submodule_search_locations:
            yield from map(Path, spec.submodule_search_locations)
        elif spec and spec.origin and spec.has_location:
            yield Path(spec.origin)


def modules_in(folder: Path, words: set[str]) -> Iterator[Path]:
    takes_all = not words.isdisjoint(COMPUTED_IMPORTS)
    for entry in entries_of(folder):
        # An extension module has a name such as _core.cpython-311-x86_64-linux-gnu.so.
        is_named = entry.name.partition(".")[0] in words
        if (is_named or takes_all) and is_code(entry):
            yield entry
        # Do not follow a link to an enclosing folder, which would recurse forever.
        elif is_named and os.path.isdir(entry) and not folder.resolve().is_relative_to(entry.resolve()):
            yield from modules_in(entry, words)


def is_code(path: Path) -> bool:
    return path.suffix in CODE_SUFFIXES and os.path.isfile(path) and os.access(path, os.R_OK)


def entries_of(folder: Path) -> list[Path]:
    try:
        return list(folder.iterdir())
    except OSError:
        return []
