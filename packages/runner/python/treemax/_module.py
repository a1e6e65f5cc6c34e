"""Makes a module of the strategy's file, under a name that other processes can import."""

import os
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

STAND_IN = "_treemax_strategy"
# The environment variable that tells a worker process where the strategy is.
FILE_VARIABLE = "TREEMAX_STRATEGY_FILE"

# A module's globals can hold anything.
Names = dict[str, Any]


def import_strategy(file: Path) -> Names:
    """Runs the file as an import would, so its `if __name__ == "__main__"` part stays out."""
    name = file.stem
    is_taken = name in sys.modules or name in sys.stdlib_module_names
    # At the front of the path, a strategy named random.py would be imported in place of the standard module.
    sys.path.insert(len(sys.path) if is_taken else 0, str(file.parent))
    if is_taken or "." in name or (file.parent / name / "__init__.py").exists():
        name = STAND_IN
    sys.argv = [str(file)]
    os.environ[FILE_VARIABLE] = str(file)
    module = sys.modules[name] = ModuleType(name)
    run_strategy_in(vars(module))
    return vars(module)


def run_strategy_in(names: Names) -> None:
    file = names["__file__"] = os.environ[FILE_VARIABLE]
    exec(compile(Path(file).read_bytes(), file, "exec"), names)
