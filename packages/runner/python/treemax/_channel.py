"""The lines to and from treemax, as docs/protocol.md describes them."""

import json
import os
import sys
from functools import lru_cache
from threading import Lock
from typing import Any

# Any JSON value can stand in a field.
Message = dict[str, Any]


class Channel:
    """Takes standard input and output for itself, so that `print` and `input` cannot touch the protocol."""

    def __init__(self) -> None:
        # These stay open until the process ends, because treemax detects the end by their closing.
        self._input = os.fdopen(os.dup(0), "rb", closefd=False)
        self._output = os.fdopen(os.dup(1), "wb", closefd=False)
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        sys.stdout = sys.stderr
        # Nearly all replies are the same few lines, so their parsed form is cached.
        self._decode = lru_cache(maxsize=64)(json.loads)
        self.lock = Lock()
        """The team of the current run holds this lock while it sends or receives."""
        os.register_at_fork(after_in_child=lambda: self.shut_out_team(wait=False))

    def shut_out_team(self, *, wait: bool) -> None:
        """Takes the team's lock forever, so that a leftover thread or a forked process cannot send."""
        self.lock.acquire(wait)
        self.lock = Lock()

    def send(self, **message: object) -> None:
        """The line waits in a buffer until the next `receive`."""
        self._output.write(json.dumps(message, separators=(",", ":"), default=repr).encode() + b"\n")

    def send_move(self, agent: int, port: int) -> None:
        """The same as `send`, and ten times as fast."""
        self._output.write(b'{"type":"move","agent":%d,"port":%d}\n' % (agent, port))

    def receive(self) -> Message:
        self._output.flush()
        line = self._input.readline()
        if not line:
            sys.exit()
        return self._decode(line)
