class Discovered:
    """The visited vertices, in order of discovery. Port p of v has the slot `starts[v] + p`.

    The slots of port 0, and one more at the end, stay unused: a jump over closed ports stops at them.
    """

    def __init__(self, root_child_count: int) -> None:
        self.parents = [0]
        self.ports = [0]
        self.depths = [0]
        self.child_counts = [root_child_count]
        self.starts = [0]
        # The child behind each slot, or 0 while it is unexplored.
        self.slots = [0] * (root_child_count + 2)

    def add(self, parent: int, port: int, child_count: int) -> int:
        v = len(self.parents)
        self.parents.append(parent)
        self.ports.append(port)
        self.depths.append(self.depths[parent] + 1)
        self.child_counts.append(child_count)
        self.starts.append(len(self.slots) - 1)
        self.slots[self.starts[parent] + port] = v
        self.slots += [0] * (child_count + 1)
        return v

    def check(self, v: int) -> None:
        if not 0 <= v < len(self.parents):
            raise IndexError(f"Vertex {v} has not been visited.")


def check_port(v: int, port: int, child_count: int) -> None:
    if not 1 <= port <= child_count:
        raise IndexError(f"Vertex {v} has no child at port {port}.")
