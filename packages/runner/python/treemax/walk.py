from typing import cast

from .known_tree import KnownTree
from .team import Team


def distance(tree: KnownTree, start: int, end: int) -> int:
    """The number of edges between two visited vertices, in time proportional to it."""
    # Raises an error for an unvisited vertex, which `ports_between` would miss if both ends are equal.
    tree.depth(start)
    return len(ports_between(tree, start, end))


def descents_left(team: Team, agent: int) -> int:
    """How many more moves down the agent can afford. On a round trip each also pays for the way back."""
    energy = team.energy(agent)
    return (energy - team.map.depth(team.position(agent))) // 2 if team.round_trip else energy


def walk_to(team: Team, agent: int, target: int) -> bool:
    """Walks the shortest way to a visited vertex, as far as it can afford. Returns whether it arrived."""
    for port in ports_between(team.map, team.position(agent), target):
        if not (descents_left(team, agent) if port else team.energy(agent)):
            return False
        team.move(agent, port)
    return True


def ports_between(tree: KnownTree, start: int, end: int) -> list[int]:
    climbs = 0
    ports: list[int] = []
    # The ends climb until they meet. Ancestors have smaller numbers, so the larger end can always climb.
    while start != end:
        if start > end:
            start = cast(int, tree.parent(start))
            climbs += 1
        else:
            ports.append(cast(int, tree.port_from_parent(end)))
            end = cast(int, tree.parent(end))
    return [0] * climbs + ports[::-1]
