"""Which formulas must be evaluated, and in what order."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

from gost_threads.jobs.recalc.model import Formula, Model
from gost_threads.jobs.recalc.operands import Cell, Reference
from gost_threads.messages import recalc as words

# A range is a node of its own, so that 100,000 look-ups in one table do not each list its cells.
_Node = Formula | Reference


class RowIndex:
    """Some cells, searchable by range."""

    def __init__(self, cells: Iterable[Cell]) -> None:
        self._rows: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
        for sheet, row, column in sorted(cells):
            self._rows[sheet][column].append(row)

    def within(self, area: Reference, *, remove: bool = False) -> list[Cell]:
        found = []
        for column, rows in self._rows[area.sheet].items():
            if area.left <= column <= area.right:
                span = slice(bisect_left(rows, area.top), bisect_right(rows, area.bottom))
                found += [(area.sheet, row, column) for row in rows[span]]
                if remove:
                    del rows[span]
        return found


class Schedule:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._index: RowIndex | None = None
        self._inputs: dict[_Node, list[_Node]] = {}
        self._users: dict[_Node, list[_Node]] = defaultdict(list)
        for formula in model.formulas:
            nodes = [self._node(reference) for reference in formula.references]
            self._link(formula, [node for node in nodes if node])

        ours = [formula for formula in model.formulas if formula.template.calls_ours]
        reached = _reach(ours, lambda node: self._users.get(node, ()))
        self.affected = {node for node in reached if isinstance(node, Formula)}
        self._needed = _reach(reached, lambda node: filter(self._is_doubtful, self._inputs[node]))

    def _link(self, node: _Node, inputs: list[_Node]) -> None:
        self._inputs[node] = inputs
        for each in inputs:
            self._users[each].append(node)

    def _node(self, reference: Reference) -> _Node | None:
        owners = self._model.owners
        if reference.is_cell:
            return owners.get(reference[:3])
        if reference not in self._inputs:
            self._index = self._index or RowIndex(owners)
            # A running total's range is the one above it and one more row.
            above = reference._replace(bottom=reference.bottom - 1)
            known: list[_Node] = [above] if above in self._inputs else []
            rest = reference._replace(top=reference.bottom) if known else reference
            self._link(reference, [*known, *{owners[cell] for cell in self._index.within(rest)}])
        return reference

    def _is_doubtful(self, node: _Node) -> bool:
        """An input that does not depend on us is evaluated only if its value may be stale."""
        return (
            isinstance(node, Reference) or self._model.is_stale or not self._model.has_result(node)
        )

    def waves(self) -> Iterator[list[Formula]]:
        """Formulas whose inputs are all done. The caller evaluates each wave before the next."""
        needed = self._needed
        waiting = {node: sum(each in needed for each in self._inputs[node]) for node in needed}
        culprits: dict[_Node, Formula] = {}
        ready = [node for node, count in waiting.items() if not count]
        while ready:
            for node in ready:
                if isinstance(node, Formula):
                    node.problem = node.template.problem
                    if node in culprits and not node.problem:
                        node.problem = words.DEPENDS(cell=self._model.address(culprits[node].cell))
            yield [node for node in ready if isinstance(node, Formula) and not node.problem]
            done, ready = ready, []
            for node in done:
                culprit = self._culprit(node, culprits)
                del waiting[node]
                for user in self._users.get(node, ()):
                    if user in needed:
                        if culprit:
                            culprits.setdefault(user, culprit)
                        waiting[user] -= 1
                        if not waiting[user]:
                            ready.append(user)
        for node in waiting:
            if isinstance(node, Formula):
                node.problem = words.CIRCULAR()

    def _culprit(self, node: _Node, culprits: dict[_Node, Formula]) -> Formula | None:
        """The cell to blame, if this node's value cannot be built upon."""
        if isinstance(node, Reference):
            return culprits.get(node)
        # A user's macro that we do not feed still has the value that Excel gave it.
        is_usable = not node.problem or (node not in self.affected and self._model.has_result(node))
        return None if is_usable else culprits.get(node, node)


def _reach(
    start: Iterable[_Node], neighbours: Callable[[_Node], Iterable[_Node]]
) -> dict[_Node, None]:
    """All that can be reached from `start`, as an ordered set."""
    reached = dict.fromkeys(start)
    stack = list(reached)
    while stack:
        for node in neighbours(stack.pop()):
            if node not in reached:
                reached[node] = None
                stack.append(node)
    return reached
