import re
from pathlib import Path
from traceback import StackSummary, TracebackException

from ._channel import Message

MAX_MESSAGE_LENGTH = 500
MAX_TRACE_LENGTH = 20_000
OWN_CODE = (str(Path(__file__).parent), "<frozen importlib")
FLOAT_AS_SEED = re.compile(r"(seed|rng|RandomState)\w*\s*[(=].*team\.random\(\)", re.IGNORECASE)


class Refusal(Exception):
    """The strategy breaks a rule. `kind` is one of treemax's kinds of failure."""

    def __init__(self, kind: str, message: str) -> None:
        super().__init__(message)
        self.kind = kind


def failure_of(error: Exception) -> Message:
    """The fields of the `error` message, with the frames of the traceback that are the user's own."""
    if isinstance(error, MemoryError):
        return {"kind": "out-of-memory", "message": "It ran out of memory: MemoryError."}
    report = TracebackException.from_exception(error)
    frames = [frame for frame in report.stack if not frame.filename.startswith(OWN_CODE)]
    report.stack = StackSummary.from_list(frames)
    if isinstance(error, Refusal):
        kind, message, trace = error.kind, str(error), report.stack.format()
    else:
        kind, message, trace = "threw", f"It threw {type(error).__name__}: {error}", report.format()
    message = message[:MAX_MESSAGE_LENGTH].removesuffix(": ")
    # Results store only the message, so add the file and line. A syntax error's message has them already.
    if frames and not isinstance(error, SyntaxError):
        message += f" ({Path(frames[-1].filename).name}, line {frames[-1].lineno})"
    if isinstance(error, TypeError) and any(FLOAT_AS_SEED.search(frame.line or "") for frame in frames):
        message += ". For a seed that is an int, call team.random_seed()."
    return {"kind": kind, "message": message, "trace": "".join(trace).rstrip()[-MAX_TRACE_LENGTH:]}
