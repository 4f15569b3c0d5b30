"""Finding the one metric thread in a text."""

from __future__ import annotations

import re
from functools import lru_cache

from gost_threads.core import sizes
from gost_threads.core.designation.field_part import read_fields
from gost_threads.core.designation.model import Designation, Noun
from gost_threads.core.designation.nouns import find_noun
from gost_threads.core.designation.size_part import read_size
from gost_threads.core.designation.spelling import LETTER, NUMBER, TIMES, Lazy, tidy
from gost_threads.core.designation.systems import find_other_system
from gost_threads.core.errors import InputError, NoThreadError
from gost_threads.core.tables import Tables
from gost_threads.messages import reading

MAX_TEXT = 1000

_CANDIDATE = re.compile(rf"[MМmм](?P<gap> |-| - )?(?P<d>{NUMBER})")
_BARE_SIZE = Lazy(rf"{NUMBER}(?: ?{TIMES} ?{NUMBER})?(?:[ -]{{1,3}}[0-9]{LETTER}.{{0,16}})?")
_COUNT_BEFORE = Lazy(rf"[0-9] ?{TIMES}$")  # 4×M10
_VERSION_BEFORE = Lazy(r"(?:^|[ .])(?:[1-5]|[ABАБВ][1-5]?)$")  # Болт 3М20, Шпилька БМ24
_AMOUNT_BEFORE = Lazy(r"(?:[0-9] ?|/)$")
_SIZE_GOES_ON = Lazy(rf"(?i) ?{TIMES} ?(?:[0-9]|[PР])|-[0-9][d-hн]")
_THREAD_LETTERS = Lazy(rf"(?i){TIMES}|L[HН]|лев|л(?!{LETTER})|мм|mm|[PР][0-9]")
_SCALE = Lazy(r" ?: ?[0-9]")
_COPPER_STOCK = Lazy(
    r"(?i)медн|ГОСТ ?(?:859|1535|1173|617|434)\b|^(?:лист|лента|труба|шина|пруток|проволока|круг) "
)


def is_bare_size(text: str) -> bool:
    """Whether the text is a size with its M left out, such as "10" or "10x1,25"."""
    return text[:1].isdigit() and _BARE_SIZE().fullmatch(text) is not None


def read_designation(text: str, tables: Tables) -> Designation:
    """The thread that `text` holds. Whatever is doubtful is refused."""
    if len(text) > MAX_TEXT:
        raise InputError(reading.TOO_LONG(limit=MAX_TEXT))
    return _read(text, tables)


@lru_cache(maxsize=4096)
def _read(written: str, tables: Tables) -> Designation:
    text = tidy(written)
    if is_bare_size(text):
        text = "M" + text
    noun = find_noun(text)
    starts = _thread_starts(text, noun)
    if not starts:
        other = None if noun and noun.is_threadless else find_other_system(text)
        if other:
            raise InputError(reading.OTHER_SYSTEM(text=other[0], system=other[1]))
        raise NoThreadError(reading.NO_THREAD(text=text[:80]))

    ends = [start.start() for start in starts[1:]] + [len(text)]
    is_one_case = _is_one_case(text)
    found: list[Designation] = []
    for start, end in zip(starts, ends):
        before = "" if found else text[: start.start()]
        tail = text[start.end() : end]
        if end < len(text):
            tail = tail.rstrip("xXхХ× /")  # the joint in "М16х1,5хМ20х1,5"
        found.append(_read_one(start["d"], before, tail, noun, is_one_case, tables))
    designation = _the_only_one(found)

    notes = designation.notes
    if designation.size.d <= sizes.LARGEST_IN_SERIES and not sizes.in_series(
        designation.size, tables
    ):
        notes += (reading.NOT_IN_SERIES(size=designation.size),)
    if text != designation.name(designation.fields) and (other := find_other_system(text)):
        notes += (reading.ALSO_OTHER_SYSTEM(text=other[0], system=other[1]),)
    return designation._replace(notes=notes)


def _is_one_case(text: str) -> bool:
    letters = text.replace("x", "").replace("х", "")
    return letters.isupper() or letters.islower()


def _thread_starts(text: str, noun: Noun | None) -> list[re.Match[str]]:
    if noun and noun.is_threadless:
        return []
    starts = [match for match in _CANDIDATE.finditer(text) if _starts_a_thread(match, noun)]
    if not noun and len(text) > 6 and _COPPER_STOCK().search(text):  # М1, М2 and М3 are coppers
        return [match for match in starts if match["d"] not in ("0", "00", "1", "2", "3")]
    return starts


def _starts_a_thread(match: re.Match[str], noun: Noun | None) -> bool:
    """Tell М10 from the M in a steel (Р6М5), a machine (6М12П), a unit (5 м2) or a scale."""
    before = match.string[max(0, match.start() - 12) : match.start()]
    after = match.string[match.end() : match.end() + 8]
    is_fastener = bool(noun and noun.is_fastener)
    if before[-1:].isalnum() and not _COUNT_BEFORE().search(before):
        is_version = _VERSION_BEFORE().search(before) and (
            is_fastener or (before[-1].isdigit() and _SIZE_GOES_ON().match(after))
        )
        if not is_version and not (noun and before.endswith(noun.word)):
            return False
    could_be_metres = match[0][0] in "mм" and (match["gap"] or match["d"] in ("2", "3"))
    if could_be_metres and _AMOUNT_BEFORE().search(before):
        return False
    if is_fastener:
        return True
    if "-" in (match["gap"] or "") and before:
        return bool(noun)
    if after[:1].isalpha():
        return bool(_THREAD_LETTERS().match(after))
    return not (after and _SCALE().match(after))


def _read_one(
    diameter: str, before: str, tail: str, noun: Noun | None, is_one_case: bool, tables: Tables
) -> Designation:
    size, lead, rest, notes = read_size(diameter, before, tail, noun, tables)
    is_coarse = size.pitch == sizes.coarse_pitch(size.d, tables)
    designation = Designation(size, is_coarse, lead, noun=noun, notes=notes)
    return read_fields(designation, before, rest, is_one_case)


def _the_only_one(found: list[Designation]) -> Designation:
    """A bolt with its nut names one thread twice; a fitting may name two."""
    first = found[0]
    for other in found[1:]:
        same_size = (other.size_name, other.left_hand) == (first.size_name, first.left_hand)
        if not same_size or other.fields not in ((), first.fields):
            names = list(dict.fromkeys(each.name(each.fields) for each in found))
            raise InputError(reading.SEVERAL_THREADS(threads=names[:5]))
    return first
