"""How the functions behave in a cell, whatever the host: blanks, errors and ranges."""

from __future__ import annotations

from functools import lru_cache, partial
from typing import Any, Callable, List, NamedTuple, Sequence, Union

from gost_threads.core.errors import NotEstablishedError, ThreadError
from gost_threads.functions.active_tables import active_tables
from gost_threads.functions.declaration import Function


class CellError(NamedTuple):
    """An error value, as English Excel spells it."""

    text: str


NOT_AVAILABLE = CellError("#N/A")
WRONG_VALUE = CellError("#VALUE!")

CellValue = Union[str, float, bool, CellError, None]
Grid = List[List[CellValue]]


def evaluate(function: Function, arguments: Sequence[CellValue | Grid]) -> Grid:
    """A call from a cell. Each argument is a value or a list of rows; so is the result.

    A function that gives a table gives one for each cell of a range, stacked.
    """
    try:
        tables: object = active_tables()
    except ThreadError as refusal:
        tables = refusal  # each cell then meets the refusal for itself
    results = spread(partial(answer, function, tables), arguments)
    is_single = len(results) == len(results[0]) == 1
    if function.block is None or (is_single and not isinstance(results[0][0], list)):
        return results
    rows, columns = function.block
    return [
        ["" if value is None else value for value in line]
        for row in results
        for result in row
        for line in (result if isinstance(result, list) else [[result] * columns] * rows)
    ]


def spread(call: Callable[..., Any], arguments: Sequence[CellValue | Grid]) -> list[list[Any]]:
    """`call` for each cell of the ranges among the arguments.

    Ranges combine as in Excel: a single row or column is repeated, and beyond the end of a
    shorter range lies #N/A.
    """
    grids = [argument if isinstance(argument, list) else [[argument]] for argument in arguments]
    height = max(map(len, grids), default=1)
    width = max((len(grid[0]) for grid in grids), default=1)
    return [
        [call(*[element_at(grid, row, column) for grid in grids]) for column in range(width)]
        for row in range(height)
    ]


def element_at(grid: Grid, row: int, column: int) -> CellValue:
    try:
        line = grid[row if len(grid) > 1 else 0]
        return line[column if len(line) > 1 else 0]
    except IndexError:
        return NOT_AVAILABLE


# Typed, because TRUE equals 1 and only one of them is a thread.
@lru_cache(maxsize=20_000, typed=True)
def answer(function: Function, _tables: object, *values: CellValue) -> Any:
    """For single values. `_tables` are the active ones, and only key the cache."""
    for value in values:
        if isinstance(value, CellError):
            return value
    thread = values[0] if values else None
    if not thread or (isinstance(thread, str) and thread.isspace()):
        return ""
    if len(values) > len(function.arguments):
        return WRONG_VALUE
    try:
        return function.call(*values, *[None] * (len(function.arguments) - len(values)))
    except NotEstablishedError:
        return NOT_AVAILABLE
    except ThreadError:
        return WRONG_VALUE
