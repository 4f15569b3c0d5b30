"""Evaluating the commonest formulas without handing each one to the engine.

Most formulas are our calls on single cells, with arithmetic, IF and IFERROR around them. Once
translated, nearly all of that is calls back into Python, and the engine would spend ten times as
long on the way there and back. A test holds both ways to the results of Calc.
"""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import formualizer

from gost_threads.functions.cells import NOT_AVAILABLE, CellError, CellValue
from gost_threads.jobs.recalc.translation import PLACEHOLDER, Template

Shortcut = Callable[[Sequence[CellValue]], CellValue]  # from the values of the references
_OPERATORS = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "&": operator.add,
}


class NeedsEngine(Exception):
    """The formula, or the value that it has met, is not one of the simple cases."""


def build_shortcut(template: Template, calls: Mapping[str, Callable[..., Any]]) -> Shortcut | None:
    """`calls` are the callbacks that take and give single values, by name."""
    if template.needs_position:
        return None
    text = template.text.format(*(f"_ref_{index}" for index in range(len(template.uses))))
    try:
        return _build(formualizer.parse("=" + text).to_dict(), calls)
    except (NeedsEngine, formualizer.ParserError, RecursionError):
        return None


def _build(node: dict[str, Any], calls: Mapping[str, Callable[..., Any]]) -> Shortcut:
    kind = node["node_type"]
    if kind == "Reference" and (placeholder := PLACEHOLDER.fullmatch(node["reference"])):
        return operator.itemgetter(int(placeholder[1]))
    if kind == "Omitted" or (kind == "Literal" and not isinstance(node["value"], dict)):
        constant: CellValue = node.get("value", 0.0)
        return lambda _: constant
    if kind == "UnaryOp":
        return _infix(operator.sub, lambda _: 0.0, _build(node["operand"], calls))
    if kind == "BinaryOp" and node["operator"] in _OPERATORS:
        left, right = _build(node["left"], calls), _build(node["right"], calls)
        return _infix(_OPERATORS[node["operator"]], left, right)
    if kind != "Function":
        raise NeedsEngine
    name, arguments = node["name"], [_build(each, calls) for each in node["args"]]
    if name == "IF" and len(arguments) in (2, 3):
        return _if(*arguments)
    if name in ("IFERROR", "IFNA") and len(arguments) == 2:
        return _unless_error(*arguments, only=NOT_AVAILABLE if name == "IFNA" else None)
    if name not in calls:
        raise NeedsEngine
    call = calls[name]
    return lambda values: call(*[argument(values) for argument in arguments])


def _infix(action: Callable[[Any, Any], Any], left: Shortcut, right: Shortcut) -> Shortcut:
    """The translation has made both operands numbers, or both texts."""

    def result(values: Sequence[CellValue]) -> CellValue:
        first, second = left(values), right(values)
        if isinstance(first, CellError) or isinstance(second, CellError):
            return first if isinstance(first, CellError) else second
        try:
            value: CellValue = action(first, second)
        except ZeroDivisionError:
            return CellError("#DIV/0!")
        if isinstance(value, float) and not math.isfinite(value):
            raise NeedsEngine
        return value

    return result


def _if(test: Shortcut, then: Shortcut, otherwise: Shortcut = lambda _: False) -> Shortcut:
    def result(values: Sequence[CellValue]) -> CellValue:
        condition = test(values)
        if isinstance(condition, str):
            raise NeedsEngine
        if isinstance(condition, CellError):
            return condition
        return then(values) if condition else otherwise(values)

    return result


def _unless_error(first: Shortcut, fallback: Shortcut, *, only: CellError | None) -> Shortcut:
    def result(values: Sequence[CellValue]) -> CellValue:
        value = first(values)
        is_caught = isinstance(value, CellError) and only in (None, value)
        return fallback(values) if is_caught else value

    return result
