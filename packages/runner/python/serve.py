"""`python serve.py FILE` makes the strategy in FILE speak the protocol of docs/protocol.md."""

import os
import sys
from pathlib import Path

if __name__ == "__main__":
    # treemax sets this so that multiprocessing starts its workers without the working folder on their path,
    # where a file such as random.py would replace a standard module. Other programs must not inherit it.
    os.environ.pop("PYTHONSAFEPATH", None)
    sys.path.insert(0, str(Path(__file__).parent))

    from treemax._serve import serve

    serve(Path(sys.argv[1]).absolute())
