"""Tolerance fields and fits. GOST 16093-2004, clauses 4 and 5."""

from __future__ import annotations

import re
from enum import Enum
from typing import NamedTuple

from gost_threads.core.errors import InputError, NotEstablishedError
from gost_threads.messages import Text, reading

POSITIONS = "defghEFGH"
SMALL_THREAD = 1400  # µm; up to M1,4 the default fields are finer


class Side(Enum):
    EXTERNAL = "external"
    INTERNAL = "internal"

    @property
    def label(self) -> Text:
        return reading.EXTERNAL if self is Side.EXTERNAL else reading.INTERNAL

    @property
    def crest(self) -> str:
        return "d" if self is Side.EXTERNAL else "D1"

    def spell(self, symbol: str) -> str:
        """A diameter or a position in this side's case."""
        return symbol.lower() if self is Side.EXTERNAL else symbol.upper()


# Table 1.
_PITCH_GRADES = {Side.EXTERNAL: (3, 4, 5, 6, 7, 8, 9, 10), Side.INTERNAL: (4, 5, 6, 7, 8, 9)}
_CREST_GRADES = {Side.EXTERNAL: (4, 6, 8), Side.INTERNAL: (4, 5, 6, 7, 8)}
# The crest grade that table 10 pairs with an odd grade of the pitch diameter.
_USUAL_CREST_GRADE = {3: 4, 5: 6, 7: 6, 9: 8, 10: 8}


class Field(NamedTuple):
    """The grades of the pitch and crest diameters, and the position that they share."""

    pitch_grade: int
    crest_grade: int
    position: str

    def __str__(self) -> str:
        crest = f"{self.crest_grade}{self.position}"
        same = self.pitch_grade == self.crest_grade
        return crest if same else f"{self.pitch_grade}{self.position}{crest}"

    @property
    def side(self) -> Side:
        return Side.EXTERNAL if self.position.islower() else Side.INTERNAL

    @property
    def is_for_plastics(self) -> bool:
        return self.pitch_grade == _PITCH_GRADES[self.side][-1]


# What a designation says of its fields: none, one, or a fit (internal first).
def format_fields(fields: tuple[Field, ...]) -> str:
    return "/".join(map(str, fields))


def default_field(d: int, side: Side) -> Field:
    """The field meant when none is written. Clause 5.4."""
    if side is Side.EXTERNAL:
        return Field(6, 6, "h" if d <= SMALL_THREAD else "g")
    return Field(5, 5, "H") if d <= SMALL_THREAD else Field(6, 6, "H")


# A small Cyrillic н looks like H, and nothing like h.
_LOOKALIKES = str.maketrans("НнЕеРрСсКк\\", "HHEePpCcKk/", " ")
_TYPOS = str.maketrans("qдгQДГ", "gggGGG")
_HALF = re.compile(r"([0-9]{1,2})([^\W\d_]{1,2})(?:([0-9]{1,2})([^\W\d_]))?")
_OTHER_FIT = re.compile(r"(?i)(?:[23][rpnm]|4j[hk]?|2h[45][cd])$")


def parse_fields(text: str, *, side: Side | None = None) -> tuple[Field, ...]:
    """One field, or the two of a fit. `side` overrules the case of a lone field's letter.

    >>> [format_fields(parse_fields(text)) for text in ("7Н", "7g/6g", "4H5H/4h")]
    ['7H', '7g6g', '4H5H/4h']
    """
    plain = text.translate(_LOOKALIKES)
    halves = plain.split("/")
    if len(plain) > 20 or len(halves) > 2:
        raise InputError(reading.BAD_FIELD(text=text[:40]))
    if any(_OTHER_FIT.match(half) for half in halves):
        raise NotEstablishedError(reading.OTHER_FIT(text=text))
    if len(halves) == 1:
        return (_parse_field(side.spell(plain) if side else plain, text),)
    if plain.islower() and halves[0][-1:] == halves[1][-1:]:
        return (_parse_field("".join(halves), text),)  # clause 5.5 prints 7g6g as 7g/6g
    first, second = (_parse_field(half, text) for half in halves)
    if first.side is second.side:
        guess = f"{str(first).upper()}/{str(second).lower()}"
        raise InputError(reading.FIELD_TYPO(text=text, guess=guess))
    return (first, second) if first.side is Side.INTERNAL else (second, first)


def _parse_field(plain: str, written: str) -> Field:
    match = _HALF.fullmatch(plain)
    if match is None:
        if re.fullmatch(f"[{POSITIONS}][3-9]", plain):
            raise InputError(reading.FIELD_TYPO(text=written, guess=plain[::-1]))
        raise InputError(reading.BAD_FIELD(text=written))
    position, crest_position = match[2], match[4] or match[2]
    if position != crest_position or len(position) > 1 or position not in POSITIONS:
        guess = plain.translate(_TYPOS)
        if guess != plain:
            raise InputError(reading.FIELD_TYPO(text=written, guess=guess))
        raise InputError(reading.BAD_FIELD(text=written))
    field = Field(int(match[1]), int(match[3] or match[1]), position)
    _check_grades(field, written)
    return field


def _check_grades(field: Field, written: str) -> None:
    side = field.side
    if field.pitch_grade not in _PITCH_GRADES[side]:
        diameter, grade = side.spell("d2"), field.pitch_grade
        guess = Field(6, 6, field.position)
    elif field.crest_grade not in _CREST_GRADES[side]:
        diameter, grade = side.crest, field.crest_grade
        guess = field._replace(crest_grade=_USUAL_CREST_GRADE.get(grade, 6))
    else:
        return
    raise InputError(
        reading.NO_SUCH_GRADE(text=written, diameter=diameter, grade=grade, guess=guess)
    )
