"""A hash of files that does not depend on where they or their Python environment are installed."""

import os
import re
import sys
from collections.abc import Iterable
from hashlib import sha256
from pathlib import Path

from ._sources import is_installed

# A larger file is read in pieces, so that it does not count against the limit on memory.
PIECE_BYTES = 2**25


def fingerprint(files: Iterable[Path]) -> str:
    # The file names are hashed too, so that the hash changes if two modules swap their contents.
    parts = {(file.name, digest(file)) for file in files}
    return sha256(ascii(sorted(parts)).encode()).hexdigest()


def digest(file: Path) -> str:
    hashed = sha256()
    with file.open("rb") as stream:
        while piece := stream.read(PIECE_BYTES):
            hashed.update(without_prefix(piece) if is_installed(file) else piece)
    return hashed.hexdigest()


def without_prefix(data: bytes) -> bytes:
    """Installers write the environment's folder into files such as numpy/__config__.py."""
    for prefix in map(os.fsencode, (sys.prefix, sys.base_prefix)):
        if prefix in data:
            # In a binary, conda pads each such string with zero bytes to a fixed length.
            data = re.sub(re.escape(prefix) + rb"[^\0]*\0*", lambda found: found[0].rstrip(b"\0"), data)
            data = data.replace(prefix, b"")
    return data
