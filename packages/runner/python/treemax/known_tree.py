from ._discovered import Discovered, check_port


class KnownTree:
    """A live view of the visited vertices, numbered in order of discovery. Any other number is an error.

    A port is open if it is unexplored, or something unexplored lies below it. Port 0 is never open.
    """

    root = 0

    def __init__(self, found: Discovered, horizon: float) -> None:
        """The vertices at depth `horizon` count as leaves."""
        self._found = found
        self._horizon = horizon
        self._open_counts: list[int] = []
        # For each slot, 0 while it is open. Otherwise, an offset that skips only closed slots.
        self._forward: list[int] = []
        self._backward: list[int] = []

    @property
    def size(self) -> int:
        return len(self._found.parents)

    def parent(self, v: int) -> int | None:
        self._found.check(v)
        return self._found.parents[v] if v else None

    def port_from_parent(self, v: int) -> int | None:
        self._found.check(v)
        return self._found.ports[v] or None

    def depth(self, v: int) -> int:
        self._found.check(v)
        return self._found.depths[v]

    def child_count(self, v: int) -> int:
        found = self._found
        found.check(v)
        return found.child_counts[v] if found.depths[v] < self._horizon else 0

    def child(self, v: int, port: int) -> int | None:
        """None while the port is unexplored."""
        check_port(v, port, self.child_count(v))
        return self._found.slots[self._found.starts[v] + port] or None

    def open_port_count(self, v: int) -> int:
        if not 0 <= v < len(self._open_counts) == len(self._found.parents):
            self._found.check(v)
            self._settle()
        return self._open_counts[v]

    def next_open_port(self, v: int, after: int | None = None) -> int | None:
        """The smallest open port, or the smallest above `after`."""
        first = 1 if after is None else max(after + 1, 1)
        return self._open_port(v, first, self._forward) if self.open_port_count(v) else None

    def previous_open_port(self, v: int, before: int | None = None) -> int | None:
        """The largest open port, or the largest below `before`."""
        if not self.open_port_count(v):
            return None
        count = self._found.child_counts[v]
        return self._open_port(v, count if before is None else min(before - 1, count), self._backward)

    def _open_port(self, v: int, port: int, jumps: list[int]) -> int | None:
        """Follows the jumps from a port on, with path halving as in union-find."""
        start, count = self._found.starts[v], self._found.child_counts[v]
        while 1 <= port <= count:
            slot = start + port
            if not jumps[slot]:
                return port
            jumps[slot] += jumps[slot + jumps[slot]]
            port += jumps[slot]
        return None

    def _settle(self) -> None:
        """Catches up with the discoveries. A new leaf closes the port above it, and so on upwards."""
        found, open_counts = self._found, self._open_counts
        new_slots = [0] * (len(found.slots) - len(self._forward))
        self._forward += new_slots
        self._backward += new_slots
        for fresh in range(len(open_counts), len(found.parents)):
            open_counts.append(self.child_count(fresh))
            v = fresh
            while v and not open_counts[v]:
                parent = found.parents[v]
                slot = found.starts[parent] + found.ports[v]
                self._forward[slot] = 1
                self._backward[slot] = -1
                open_counts[parent] -= 1
                v = parent
