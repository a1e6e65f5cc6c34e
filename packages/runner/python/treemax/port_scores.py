from heapq import heapify, heappop, heappush

from ._discovered import check_port
from .known_tree import KnownTree


class PortScores:
    """A score for each child port of a map, zero until it is set.

    It names a vertex's lowest port in amortised logarithmic time, so a strategy never has to scan a hub.
    """

    def __init__(self, tree: KnownTree) -> None:
        self._tree = tree
        self._scores: dict[tuple[int, int], int] = {}
        # A heap of (score, port) for each vertex queried. Outdated pairs are dropped when they reach the top.
        self._heaps: dict[int, list[tuple[int, int]]] = {}

    def get(self, v: int, port: int) -> int:
        check_port(v, port, self._tree.child_count(v))
        return self._scores.get((v, port), 0)

    def set(self, v: int, port: int, score: int) -> None:
        if self.get(v, port) == score:
            return
        self._scores[v, port] = score
        heap = self._heaps.get(v)
        if heap is None:
            return
        heappush(heap, (score, port))
        if len(heap) > 2 * self._tree.child_count(v):
            del self._heaps[v]

    def lowest(self, v: int) -> int | None:
        """The port with the lowest score, and the smallest of those on a tie. A leaf has none."""
        count = self._tree.child_count(v)
        if count <= 1:
            return count or None
        heap = self._heaps.get(v)
        if heap is None:
            heap = self._heaps[v] = [(self._scores.get((v, port), 0), port) for port in range(1, count + 1)]
            heapify(heap)
        while heap[0][0] != self._scores.get((v, heap[0][1]), 0):
            heappop(heap)
        return heap[0][1]
