"""What follows the size in a designation: the field or fit, the length group and the hand."""

from __future__ import annotations

from gost_threads.core.designation.model import Designation
from gost_threads.core.designation.spelling import (
    LETTER,
    NUMBER,
    TIMES,
    WORD_END,
    WORD_START,
    Lazy,
    number,
)
from gost_threads.core.errors import InputError
from gost_threads.core.fields import Field, format_fields, parse_fields
from gost_threads.messages import reading

_GRADE = "(?:10|[0-9])"
_FIELD_END = rf"(?:{WORD_END}|(?={TIMES} ?[0-9]))"


def _fields_pattern(token: str) -> str:
    half = f"(?: ?{token}){{1,2}}"
    return rf"(?! )({half}(?: ?[/\\]{half})?){_FIELD_END}"


# After a dash, anything shaped like a field is one, and a misspelt one is refused.
# Elsewhere "4шт" and "45H" abound, so only the letters of real positions count.
_AFTER_DASH = Lazy(
    " ?- ?" + _fields_pattern(f"{_GRADE}(?:j[hk]|[A-WYZa-wyzНнЕеРрСсКкГгДд]| [d-hE-HН])")
)
_ANYWHERE = Lazy(rf"(?<![^ (,;:/=-]){_fields_pattern('(?:10|[3-9])[d-hqE-HНнЕе]')}")
_UNFINISHED = Lazy(rf" ?- ?([gGhHНн][3-9]{WORD_END}|[3-9]$)")
_OLD_CLASS = Lazy(rf"(?i){WORD_START}кл(?:асс)?\.? ?(?:1|2[аa]?|3)(?![0-9]|[.,][0-9])")
_LENGTH_GROUP = Lazy(rf" ?- ?([SNL])(?: ?\( ?({NUMBER}) ?\))?(?= ?(?:$|[-,;.)])| {LETTER})")
_HAND_SIGN = Lazy(
    rf"(?i) ?-? ?(?<!{LETTER}{LETTER})\(?L\.?[HН]\)?(?:(?!{LETTER})|(?={TIMES}))|^ ?-?Л{WORD_END}"
)
_HAND_WORD = Lazy(
    rf"(?i) ?\(?(?<!{LETTER})(лев(?:ая|ой|ую|ый|ое|ые)?|left(?:[ -]hand(?:ed)?)?)(?!{LETTER})\.?\)?"
)


def read_fields(designation: Designation, before: str, rest: str, is_one_case: bool) -> Designation:
    """Complete a designation from the text `before` its M and the `rest` after its size."""
    if not before and not rest:
        return designation
    designation, rest = _read_hand(designation, before, rest)
    old_class = _OLD_CLASS().search(rest)

    written = []
    after_dash = _AFTER_DASH().match(rest)
    if after_dash:
        written.append(after_dash[1])
        rest = rest[after_dash.end() :]
    elif (bad := _UNFINISHED().match(rest)) and not (bad[1].isdigit() and designation.noun):
        written.append(bad[1])  # to be refused, unless it is a strength class: "Nut M10-8"
    if before or rest:
        written += [match[1] for match in _ANYWHERE().finditer(f"{before} {rest}")]
        if written and not after_dash:
            rest = rest.replace(written[-1], "", 1).lstrip()

    if group := _LENGTH_GROUP().match(rest):
        engagement = number(group[2]) if group[2] else None
        designation = designation._replace(length_group=group[1], engagement=engagement)
    if not written:
        if old_class:
            raise InputError(reading.OLD_CLASS(text=old_class[0]))
        return designation
    return _with_fields(designation, list(dict.fromkeys(written)), is_one_case)


def _read_hand(designation: Designation, before: str, rest: str) -> tuple[Designation, str]:
    rest, signs = _HAND_SIGN().subn("", rest)
    rest, words = _HAND_WORD().subn("", rest)
    if signs or words or _HAND_SIGN().search(" " + before):
        return designation._replace(left_hand=True), rest
    word = _HAND_WORD().search(before)
    if word is None:
        return designation, rest
    # "Гайка левая" has a left-hand thread, but "Кронштейн левый" is merely on the left.
    noun = designation.noun
    if (noun and noun.is_fastener) or "резьб" in before.lower() or "hand" in word[1].lower():
        return designation._replace(left_hand=True), rest
    notes = (*designation.notes, reading.HAND_UNCLEAR(word=word[1]))
    return designation._replace(notes=notes), rest


def _with_fields(designation: Designation, written: list[str], is_one_case: bool) -> Designation:
    noun = designation.noun
    # In a text typed all in one case, the letter's case says nothing and the noun decides.
    side = noun.side if noun and is_one_case else None
    fields = parse_fields(written[0], side=side)
    for other in written[1:]:
        if parse_fields(other, side=side) != fields:
            raise InputError(reading.TWO_FIELDS(first=written[0], second=other))
    notes = designation.notes
    if noun and side and _case_was_changed(written[0], fields):
        field = format_fields(fields)
        notes += (reading.CASE_FROM_NOUN(written=written[0], field=field, noun=noun.word),)
    return designation._replace(fields=fields, notes=notes)


def _case_was_changed(written: str, fields: tuple[Field, ...]) -> bool:
    is_capital = written.isupper() or "н" in written
    return len(fields) == 1 and is_capital != fields[0].position.isupper()
