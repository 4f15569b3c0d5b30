"""Excel's conversions and comparisons, and its functions that mind the regional settings."""

import operator
import re
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from gost_threads.functions.cells import WRONG_VALUE, CellError, CellValue

_TESTS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
_RANKS = {float: 0, str: 1, bool: 2}


class Regional(Exception):
    """The answer differs between one Excel and another. Its argument is the value in question."""


class Operators:
    """Each method takes single values, none of them an error."""

    def __init__(self, decimal: str) -> None:
        self._decimal = decimal
        self._number = re.compile(rf" *[-+]?[0-9]+(?:{re.escape(decimal)}[0-9]+)? *")

    def by_name(self) -> dict[str, Callable[..., CellValue]]:
        return {
            "GT_TEXT": self.text,
            "GT_NUMBER": self.number,
            "GT_CRITERION": self.criterion,
            "GT_COMPARE": self.compare,
            "GT_OWN_VALUE": self.number,
            "GT_OWN_TEXT": self.formatted,
            "GT_OWN_CHAR": self.character,
            "GT_OWN_ROUND": rounded,
            "GT_OWN_UPPER": str.upper,
            "GT_OWN_LOWER": str.lower,
        }

    def text(self, value: CellValue) -> str:
        if isinstance(value, bool):  # TRUE or ИСТИНА
            raise Regional(str(value).upper())
        if not isinstance(value, float):
            return str(value or "")
        digits = f"{value + 0.0:.15g}"
        if "e" in digits:
            raise Regional(digits)
        return digits.replace(".", self._decimal)

    def number(self, value: CellValue) -> float | CellError:
        if not isinstance(value, str):
            return float(value or 0)  # type: ignore[arg-type]
        if self._number.fullmatch(value):
            return float(value.replace(",", "."))
        if re.match(r"\W*[0-9]", value):  # a date, a percentage or a sum of money somewhere
            raise Regional(value)
        return WRONG_VALUE

    def criterion(self, value: CellValue) -> CellValue:
        """With the decimal point that the engine expects."""
        if isinstance(value, str) and self._number.fullmatch(value.lstrip("<>=")):
            return value.replace(",", ".")
        return value

    def compare(self, test: str, left: CellValue, right: CellValue) -> bool:
        first, second = _comparable(left, right), _comparable(right, left)
        are_texts = isinstance(first[1], str) and isinstance(second[1], str)
        if are_texts and test not in ("=", "<>") and first != second and first[1] and second[1]:
            raise Regional(first[1])  # alphabetical order
        return bool(_TESTS[test](first, second))

    def formatted(self, value: CellValue, pattern: str) -> CellValue:
        """TEXT, for a fixed number of decimals."""
        fixed = re.fullmatch(r"0(?:([.,])(0{1,9}))?", pattern)
        if isinstance(value, str) and not re.search("[0-9]", value):
            return value
        if not fixed or not isinstance(value, float) or abs(value) > 1e15:
            raise Regional(pattern)
        digits = len(fixed[2] or "")
        return f"{rounded(value, digits):.{digits}f}".replace(".", fixed[1] or "")

    def character(self, code: float) -> str:
        """CHAR, where all code pages agree."""
        if not 1 <= code < 128:
            raise Regional(f"CHAR({code:g})")
        return chr(int(code))


def rounded(value: float, digits: float) -> float:
    """Half away from zero, of the 15 digits that a spreadsheet shows."""
    places = max(-300, min(int(digits), 300))
    whole = Decimal(f"{value:.15g}").scaleb(places).to_integral_value(ROUND_HALF_UP)
    return float(whole.scaleb(-places)) + 0.0


def _comparable(value: CellValue, other: CellValue) -> tuple[int, Any]:
    """Numbers to 15 digits, then texts in any case, then truths. A blank is the other's zero."""
    if value is None:
        value = "" if isinstance(other, str) else False if isinstance(other, bool) else 0.0
    if isinstance(value, float):
        value = float(f"{value:.15g}")
    return _RANKS[type(value)], value.lower() if isinstance(value, str) else value
