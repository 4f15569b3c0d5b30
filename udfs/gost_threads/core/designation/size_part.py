"""The size in a designation: diameter, pitch and lead, told apart from lengths and classes."""

from __future__ import annotations

import re
from typing import NamedTuple

from gost_threads.core import sizes
from gost_threads.core.designation.model import Noun
from gost_threads.core.designation.spelling import LETTER, NUMBER, TIMES, WORD_START, Lazy, number
from gost_threads.core.errors import InputError
from gost_threads.core.fields import Side
from gost_threads.core.sizes import Size, can_be_length, can_be_pitch
from gost_threads.core.tables import Tables
from gost_threads.core.units import Mm, format_mm
from gost_threads.messages import Message, reading

_NEXT = re.compile(rf"(?: ?мм| ?mm)? ?{TIMES} ?({NUMBER}|[.,][0-9]{{1,3}})")
_DANGLING_TIMES = Lazy(rf" ?{TIMES}(?:[0-9]| ?(?:$|[-?]|{LETTER}(?!{LETTER})))")
_MULTI_START = Lazy(
    rf"(?i) ?{TIMES} ?(?:[PР][hн] ?({NUMBER})[ -]?[PР] ?({NUMBER})"
    rf"|({NUMBER}) ?\([PР] ?({NUMBER})\))"
    r"(?: ?\([^()]{1,20}(?:заход|start)[^()]{0,4}\))?"
)
_STARTS = Lazy(r"(?i)заход|[ -]starts?\b")
_NAMED_PITCH = Lazy(
    rf"(?i){WORD_START}(?:(?:шаг(?:ом)?|pitch)(?: резьбы)?(?: [PР])?[ :=-]{{0,3}}"
    rf"|[PР] ?= ?)({NUMBER})"
)
_LETTERED_PITCH = Lazy(rf"[ ,(-]{{0,3}}{TIMES}? ?[PРpр] ?({NUMBER})(?!{LETTER})")
_LOOSE_NUMBER = Lazy(rf"( ?[^0-9 .,] ?|,? )({NUMBER})(?![.,][0-9])(?! ?(?![xXхХ]){LETTER})")
_LATE_TIMES = Lazy(rf"(?<!{LETTER}{LETTER}{LETTER}){TIMES} ?({NUMBER})(?!{LETTER})")
_SECOND_SIZE = Lazy(rf" ?[-/] ?({NUMBER}) ?{TIMES} ?({NUMBER})")
_CALLED_FINE = Lazy(r"(?i)мелк|\bfine\b")
_SPLIT_FRACTION = Lazy(rf"[.,] ([0-9]{{1,2}})(?![0-9.,])(?! ?(?![xXхХ]){LETTER})")
_ENDS_A_SIZE = Lazy(rf" ?{TIMES}| ?- ?[0-9]{LETTER}")
# What GOST 1759.0 puts after a dot: a strength class, a material group or a coating.
_NUT_CLASS = Lazy(r"[45689]|[0-9]{2,3}")
_DOTTED_CODE = Lazy(r"\.[0-9]")
_DOTTED_CLASS = Lazy(r"\.[0-9]{1,2}(?![0-9])")


class SizePart(NamedTuple):
    size: Size
    lead: int | None
    rest: str
    notes: tuple[Message, ...]


def read_size(diameter: str, before: str, tail: str, noun: Noun | None, tables: Tables) -> SizePart:
    """Read the number after the M, helped by the text `before` the M and the `tail` after it."""
    d = _diameter(diameter, tail, noun, tables)
    sizes.check_diameter(d)
    notes: list[Message] = []
    lead, pitch, tail = _multi_start(d, tail)
    numbers, rest = _numbers_after_times(d, tail, noun, tables)

    if pitch is None and numbers and can_be_pitch(numbers[0], d):
        pitch = numbers.pop(0)
    for position, length in enumerate(numbers):
        if can_be_pitch(length, d) and not pitch:
            raise InputError(reading.MISPLACED_PITCH(d=format_mm(d), number=format_mm(length)))
        if position == 0 and not can_be_length(length, d):
            raise InputError(reading.PITCH_OR_LENGTH(d=format_mm(d), number=format_mm(length)))
    if numbers:
        notes.append(reading.READ_AS_LENGTH(number=Mm(numbers[0])))
    if rest and (second := _SECOND_SIZE().match(rest)):  # Штуцер М16х1,5/20х1,5
        other = Size(number(second[1]), number(second[2]))
        if sizes.in_series(other, tables):
            raise InputError(reading.SEVERAL_THREADS(threads=[f"M{format_mm(d)}", other]))
    if before or rest:
        pitch, rest = _named_pitch(d, pitch, before, rest)
    if pitch is None and (before or rest):
        pitch, rest = _unmarked_pitch(d, before, rest, notes, tables)

    if pitch is not None:
        return SizePart(Size(d, pitch), lead, rest, tuple(notes))
    size = sizes.coarse_size(d, tables)
    return SizePart(size, lead, rest, (*notes, reading.COARSE_ASSUMED(pitch=Mm(size.pitch))))


def _diameter(text: str, tail: str, noun: Noun | None, tables: Tables) -> int:
    """In "Гайка М24.10" the dot starts a strength class; in "M2.5" it is a decimal point."""
    if text.isdigit():
        split = _SPLIT_FRACTION().match(tail) if tail[:1] in (",", ".") else None
        if split and sizes.coarse_pitch(number(f"{text}.{split[1]}"), tables):
            raise InputError(reading.SPLIT_NUMBER(text=text + split[0]))
    if not _may_hold_class(text, tail, noun):
        return number(text)
    whole = number(text.partition(".")[0])
    if sizes.coarse_pitch(number(text), tables) is None:
        return whole
    by_gost = "ГОСТ" in tail.upper() or _DOTTED_CODE().match(tail)
    if by_gost and sizes.coarse_pitch(whole, tables) and not _DOTTED_CLASS().match(tail):
        raise InputError(reading.DOT_OR_CLASS(text=f"M{text}"))
    return number(text)


def _may_hold_class(text: str, tail: str, noun: Noun | None) -> bool:
    fraction = text.partition(".")[2]
    if not fraction or _ENDS_A_SIZE().match(tail):
        return False
    if noun and noun.is_fastener and noun.side is Side.INTERNAL:
        return bool(_NUT_CLASS().fullmatch(fraction))
    is_coded = bool((noun and noun.is_fastener) or _DOTTED_CODE().match(tail))
    return is_coded and len(fraction) in (2, 3)


def _multi_start(d: int, tail: str) -> tuple[int | None, int | None, str]:
    """Lead, pitch and the text after them. The tolerances follow the pitch."""
    match = _MULTI_START().match(tail) if "P" in tail.upper().replace("Р", "P") else None
    if match is None:
        if len(tail) > 5 and _STARTS().search(tail):
            raise InputError(reading.STARTS_WITHOUT_LEAD())
        return None, None, tail
    lead, pitch = (number(text) for text in match.groups() if text)
    _check_pitch(pitch, d)
    if not lead or lead % pitch:
        raise InputError(reading.BAD_LEAD(lead=Mm(lead), pitch=Mm(pitch)))
    return lead if lead > pitch else None, pitch, tail[match.end() :]


def _numbers_after_times(
    d: int, tail: str, noun: Noun | None, tables: Tables
) -> tuple[list[int], str]:
    numbers: list[int] = []
    position = 0
    while len(numbers) < 3 and (match := _NEXT.match(tail, position)):
        text, position = match[1], match.end()
        after = tail[position : position + 8]
        split = _SPLIT_FRACTION().match(after) if text.isdigit() and after else None
        if split and sizes.is_standard_pitch(number(f"{text}.{split[1]}")):
            raise InputError(reading.SPLIT_NUMBER(text=text + split[0]))
        has_class = _may_hold_class(text, after, noun)
        numbers.append(_without_class(text, d, tables) if has_class else number(text))
    rest = tail[position:]
    if rest and _DANGLING_TIMES().match(rest) and not _LETTERED_PITCH().match(rest):
        raise InputError(reading.NO_NUMBER_AFTER_TIMES(text=f"M{format_mm(d)}{tail[:20]}"))
    return numbers, rest


def _without_class(text: str, d: int, tables: Tables) -> int:
    """In "Гайка М24х2.10" the pitch is 2; in "Гайка М24х1.5" it is 1.5."""
    decimal, whole = number(text), number(text.partition(".")[0] or "0")
    if not sizes.is_standard_pitch(decimal):
        return whole or decimal
    if sizes.in_series(Size(d, whole), tables) and not sizes.in_series(Size(d, decimal), tables):
        raise InputError(reading.DOT_OR_CLASS(text=f"M{format_mm(d)}×{text}"))
    return decimal


def _named_pitch(d: int, pitch: int | None, before: str, rest: str) -> tuple[int | None, str]:
    """Find "шаг 1,25" or "P1.25": to miss it would silently give the coarse thread."""
    match = _NAMED_PITCH().search(rest)
    lettered = _LETTERED_PITCH().match(rest)
    if not match and lettered and can_be_pitch(number(lettered[1]), d):  # Р18 is a steel
        match = lettered
    if match:
        rest = rest[: match.start()].rstrip() + rest[match.end() :]
    match = match or _NAMED_PITCH().search(before)
    if not match:
        return pitch, rest
    named = number(match[1])
    _check_pitch(named, d)
    if pitch is not None and pitch != named:
        raise InputError(reading.TWO_PITCHES(first=Mm(pitch), second=Mm(named)))
    return named, rest


def _unmarked_pitch(
    d: int, before: str, rest: str, notes: list[Message], tables: Tables
) -> tuple[int | None, str]:
    """Accept "M10-1.25", and refuse whatever else hints that the thread is not coarse."""
    loose = _LOOSE_NUMBER().match(rest)
    if loose and _is_fine_pitch(loose[2], d, tables) and not loose[2].isdigit():
        notes.append(reading.PITCH_WITHOUT_TIMES(number=Mm(number(loose[2]))))
        return number(loose[2]), rest[loose.end() :]
    doubtful = [late[1] for late in _LATE_TIMES().finditer(rest)] + ([loose[2]] if loose else [])
    for text in doubtful:
        if _is_fine_pitch(text, d, tables):
            raise InputError(reading.MISPLACED_PITCH(d=format_mm(d), number=text))
    if _CALLED_FINE().search(before + rest):
        raise InputError(reading.FINE_WITHOUT_PITCH(d=format_mm(d)))
    return None, rest


def _is_fine_pitch(text: str, d: int, tables: Tables) -> bool:
    if len(text) > 4:
        return False
    pitch = number(text)
    return pitch != sizes.coarse_pitch(d, tables) and sizes.in_series(Size(d, pitch), tables)


def _check_pitch(pitch: int, d: int) -> None:
    if not can_be_pitch(pitch, d):
        raise InputError(reading.NOT_A_PITCH(d=format_mm(d), number=Mm(pitch)))
