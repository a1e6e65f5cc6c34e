import math
from collections.abc import Callable, Mapping
from operator import index
from typing import Any, NoReturn, SupportsIndex

from ._channel import Channel, Message
from ._discovered import Discovered
from ._failure import Refusal
from ._parameters import Parameters
from .known_tree import KnownTree


class Team:
    """The agents of one run. It keeps its own copy of the map, so only a discovery waits for treemax."""

    def __init__(
        self, channel: Channel, start: Message, parameters: Parameters, on_refusal: Callable[[Refusal], None]
    ) -> None:
        self._channel = channel
        self._lock = channel.lock
        self._parameters = parameters.values(start.get("parameters", {}))
        self._on_refusal = on_refusal
        self._found = Discovered(start["children"])
        self.agents: int = start["agents"]
        """k. The agents are numbered 0 to k - 1, and start at the root."""
        self.budget: int = start["budget"]
        """B, the number of edges that each agent can cross."""
        self.round_trip: bool = start["roundTrip"]
        """Whether every agent must keep the energy to return to the root."""
        self.map = KnownTree(self._found, math.inf)
        """What has been discovered."""
        self.reachable = KnownTree(self._found, self.budget // 2 if self.round_trip else self.budget)
        """Like `map`, but without the vertices that are deeper than any agent can go."""
        self._positions = [0] * self.agents
        self._energies = [self.budget] * self.agents

    @property
    def parameters(self) -> Mapping[str, Any]:
        """This run's value for each name in the strategy's PARAMETERS, with the type of its default."""
        if isinstance(self._parameters, Refusal):
            raise self._parameters
        return self._parameters

    def position(self, agent: int) -> int:
        return self._positions[agent] if 0 <= agent < self.agents else self._no_such_agent(agent)

    def energy(self, agent: int) -> int:
        return self._energies[agent] if 0 <= agent < self.agents else self._no_such_agent(agent)

    def move(self, agent: int, port: int) -> int:
        """Crosses one edge and returns where the agent arrives. Port 0 leads up, and 1 to c to the children.

        An illegal move raises an error, and fails the run even if that is caught.
        """
        if not self._lock.acquire(False):
            self._refuse_caller()
        try:
            try:
                agent, port = index(agent), index(port)
            except TypeError:
                self._refuse(agent, port)
            if not (0 <= agent < self.agents and self._energies[agent]):
                self._refuse(agent, port)
            found = self._found
            v = self._positions[agent]
            if not (0 <= port <= found.child_counts[v] and (port or v)):
                self._refuse(agent, port)
            if self.round_trip and port and self._energies[agent] < found.depths[v] + 2:
                self._refuse(agent, port)

            self._channel.send_move(agent, port)
            if port == 0:
                to = found.parents[v]
            else:
                to = found.slots[found.starts[v] + port] or found.add(
                    v, port, self._channel.receive()["children"]
                )
            self._positions[agent] = to
            self._energies[agent] -= 1
            return to
        finally:
            self._lock.release()

    def random(self) -> float:
        """A seeded number in [0, 1): the one that a TypeScript strategy would get."""
        if not self._lock.acquire(False):
            self._refuse_caller()
        try:
            self._channel.send(type="random")
            return float(self._channel.receive()["value"])
        finally:
            self._lock.release()

    def random_seed(self) -> int:
        """The next `random()` as an int below 2**32, which NumPy, PyTorch and `random` all take as a seed."""
        return int(self.random() * 2**32)

    def mark(self, label: str, *vertices: int) -> None:
        """Notes a moment for the replay, such as a split."""
        for v in vertices:
            self._found.check(v)
        if not self._lock.acquire(False):
            self._refuse_caller()
        try:
            self._channel.send(type="mark", label=str(label), vertices=[index(v) for v in vertices])
        finally:
            self._lock.release()

    def _refuse_caller(self) -> NoReturn:
        """Any thread may use the team, but two at once would take each other's replies."""
        if self._lock is not self._channel.lock:
            raise RuntimeError("The team works only in the process that runs explore, until explore returns.")
        self._fail(
            "async",
            "Two threads used the team at once, so the order of the moves would be left to chance. "
            "Make all moves from one thread: the agents can take turns in a loop.",
        )

    def _fail(self, kind: str, message: str) -> NoReturn:
        refusal = Refusal(kind, message)
        self._on_refusal(refusal)
        raise refusal

    def _no_such_agent(self, agent: int) -> NoReturn:
        raise IndexError(f"There is no agent {agent}: they are numbered 0 to {self.agents - 1}.")

    def _refuse(self, agent: object, port: object) -> NoReturn:
        """Refuses a move here. The referee could not show the strategy's line, and would end the process."""
        number = whole_number(agent)
        if number is None or not 0 <= number < self.agents:
            step, reason = 1, f"the agents are numbered 0 to {self.agents - 1}"
        else:
            step, reason = self.budget - self._energies[number] + 1, self._why_not(number, whole_number(port))
        self._fail("illegal-move", f"Agent {agent!r} cannot take port {port!r} at its step {step}: {reason}.")

    def _why_not(self, agent: int, port: int | None) -> str:
        v, energy = self._positions[agent], self._energies[agent]
        count = self.map.child_count(v)
        if energy == 0:
            return "it has no energy left"
        if port is None or port < 0:
            return "a port is a whole number, 0 or more"
        if port == 0:
            return "the root has no parent"
        if port > count:
            return f"vertex {v} has {count} {'child' if count == 1 else 'children'}"
        return f"it could not return to the root from depth {self.map.depth(v) + 1} with energy {energy - 1}"


def whole_number(value: object) -> int | None:
    """NumPy's integers count, and 1.0 does not."""
    return index(value) if isinstance(value, SupportsIndex) else None
