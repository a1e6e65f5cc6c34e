"""Loads a strategy's file, and plays one run after another with it."""

import os
import signal
import sys
import threading
from collections.abc import Awaitable, Callable, Coroutine, Generator
from pathlib import Path
from types import AsyncGeneratorType

from ._channel import Channel, Message
from ._failure import Refusal, failure_of
from ._fingerprint import fingerprint
from ._module import import_strategy
from ._parameters import Parameters
from ._sources import source_files
from .team import Team

VERSION = 1
IMPLEMENTATION = "Python" if sys.implementation.name == "cpython" else sys.implementation.name
RUNTIME = f"{IMPLEMENTATION} {sys.version.split()[0]}"

# The constants that a strategy may define, by their fields in the protocol.
DECLARATIONS = {
    "id": "ID",
    "name": "NAME",
    "description": "DESCRIPTION",
    "reference": "REFERENCE",
    "adaptedFrom": "ADAPTED_FROM",
    "guarantee": "GUARANTEE",
    "roundTripGuarantee": "ROUND_TRIP_GUARANTEE",
    "randomized": "RANDOMIZED",
    "roundTrips": "ROUND_TRIPS",
}

Explore = Callable[[Team], object]


def serve(file: Path) -> None:
    leave_termination_to_treemax()
    report_refusals_once()
    channel = Channel()
    try:
        explore, parameters, hello = load(file)
    except Exception as error:
        channel.send(type="error", **failure_of(error))
        channel.receive()
        return
    channel.send(type="hello", version=VERSION, **hello)
    while True:
        play(explore, parameters, channel, channel.receive())


def play(explore: Explore, parameters: Parameters, channel: Channel, start: Message) -> None:
    # The first error is the one reported, even if it is a refusal that the strategy caught.
    errors: list[Exception] = []
    try:
        refuse_unfinished(explore(Team(channel, start, parameters, errors.append)))
    except Exception as error:
        errors.append(error)
    channel.shut_out_team(wait=True)
    if errors:
        channel.send(type="error", **failure_of(errors[0]))
    else:
        channel.send(type="done")


def leave_termination_to_treemax() -> None:
    """Ignores SIGTERM, which Slurm and systemd send to every process. Dying would count as a failure."""
    signal.signal(signal.SIGTERM, lambda _signal, _frame: None)
    # Forked workers must still obey SIGTERM, because multiprocessing ends them with it.
    os.register_at_fork(after_in_child=lambda: signal.signal(signal.SIGTERM, signal.SIG_DFL))


def report_refusals_once() -> None:
    """The run's failure already reports a refusal, so threads need not print its traceback too."""
    show = threading.excepthook
    threading.excepthook = lambda args: None if args.exc_type is Refusal else show(args)


def load(file: Path) -> tuple[Explore, Parameters, Message]:
    earlier = set(sys.modules)
    names = import_strategy(file)
    explore = names.get("explore")
    if not callable(explore):
        raise Refusal(
            "no-strategy",
            "It defines no function explore(team). "
            "If it speaks the protocol itself, give it a #! line and make it executable (chmod +x).",
        )
    parameters = Parameters(names.get("PARAMETERS"))
    hello = {
        "id": "-".join(file.stem.split()),
        **{field: names[name] for field, name in DECLARATIONS.items() if names.get(name) is not None},
        **({"parameters": parameters.defaults} if parameters.defaults else {}),
        "runtime": RUNTIME,
        "fingerprint": fingerprint(source_files(file, set(sys.modules) - earlier)),
    }
    return explore, parameters, hello


def refuse_unfinished(returned: object) -> None:
    if isinstance(returned, Coroutine):
        # Python would warn that it was never awaited.
        returned.close()
    if isinstance(returned, Awaitable | Generator | AsyncGeneratorType):
        raise Refusal("async", "explore must finish before it returns: it cannot be async or a generator.")
