from typing import cast

from .known_tree import KnownTree
from .port_scores import PortScores
from .team import Team
from .walk import descents_left, ports_between

# The distance when no unexplored vertex is left: more than any budget.
FAR = 2**31 - 1


def nearest_first(team: Team) -> None:
    """Each agent in turn keeps walking to the closest unexplored vertex that it can afford.

    On a tie it goes down before up, smallest port first. Any strategy can end with this call to put leftover
    energy to use. On a round trip each agent ends at the root.
    """
    tree = team.reachable
    compass = Compass(tree)
    for agent in range(team.agents):
        if not tree.open_port_count(tree.root):
            return
        if not team.energy(agent):
            continue
        compass.carry_to(team.position(agent))
        next_port = compass.port_on_round_trip if team.round_trip else compass.port_within
        while (port := next_port(descents_left(team, agent))) is not None:
            team.move(agent, port)
            compass.step(port)


class Compass:
    """Points from one vertex to the closest unexplored one. Call `step` for each move of the agent."""

    def __init__(self, tree: KnownTree) -> None:
        self._tree = tree
        self._at = tree.root
        # For each port, the distance from its child down to the closest unexplored vertex. An unexplored port
        # keeps the initial score 0. The ports between the root and the compass are set to FAR.
        self._below = PortScores(tree)
        # For each vertex on that way, how far the closest unexplored vertex is through its parent.
        self._above = [FAR]
        for v in range(tree.size - 1, 0, -1):
            self._score_port_above(v)

    def port_within(self, reach: int) -> int | None:
        """The first port of the way, unless the way is longer than `reach`."""
        down, port = self._way_down(self._at)
        up = self._above[-1]
        if min(down, up) > reach:
            return None
        return port if down <= up else 0

    def port_on_round_trip(self, descents: int) -> int | None:
        """The first port of the way to a vertex that takes at most `descents` moves down, or else home."""
        down, port = self._way_down(self._at)
        if down <= min(descents, self._above[-1]):
            return port
        return None if self._at == self._tree.root else 0

    def step(self, port: int) -> None:
        if port == 0:
            self._at = self._score_port_above(self._at)
            self._above.pop()
        else:
            self._below.set(self._at, port, FAR)
            self._above.append(min(self._above[-1], self._way_down(self._at)[0]) + 1)
            self._at = cast(int, self._tree.child(self._at, port))

    def carry_to(self, target: int) -> None:
        for port in ports_between(self._tree, self._at, target):
            self.step(port)

    def _way_down(self, v: int) -> tuple[int, int | None]:
        """The distance to the closest unexplored vertex below v, and the port that leads there."""
        port = self._below.lowest(v)
        return FAR if port is None else self._below.get(v, port) + 1, port

    def _score_port_above(self, v: int) -> int:
        """Updates the score of the port that leads to v, and returns v's parent."""
        parent = cast(int, self._tree.parent(v))
        self._below.set(parent, cast(int, self._tree.port_from_parent(v)), min(self._way_down(v)[0], FAR))
        return parent
