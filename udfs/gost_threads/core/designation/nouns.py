"""What kind of item a name speaks of."""

from __future__ import annotations

import re

from gost_threads.core.designation.model import Noun
from gost_threads.core.designation.spelling import LETTER, WORD_START, Lazy
from gost_threads.core.fields import Side

_STATED_SIDE = Lazy(
    rf"(?i){WORD_START}(?:(?P<external>нар(?:ужн?(?:ая|ой|ую)?)?|external)"
    rf"|(?P<internal>вн(?:утр?|утренн(?:яя|ей|юю))?|internal))(?!{LETTER})\.?"
)
_THREAD_WORD_AFTER = Lazy(r"(?i) ?(?:резьб|thread)")
_THREAD_BEFORE = Lazy(r"(?i)(?:^|резьб. |thread |[0-9][^ ]?[ ,(-]{1,3})$")
_OTHER_WORD_AFTER = Lazy(rf" ?{LETTER}{{3}}")
# Only the nominative: "Опора винта" is no screw.
_NOUN = Lazy(
    rf"(?i){WORD_START}(?:"
    rf"(?P<bolt>болты?|винты?|шпилька|^шпильки|(?:eye|set)?(?:bolt|screw|stud)s?)"
    rf"|(?P<nut>(?:контр)?гайка|^гайки|(?:lock)?nuts?)"
    r"|(?P<rod>стерж(?:ень|ни)|(?<!калибр.)пробка|rods?|plugs?(?! gau?ge))"
    r"|(?P<hole>отв|отверсти[еяй]|гнезд[оа]|holes?|tapped)"
    r"|(?P<threadless>шайб[аы]|гровер|шплинты?|washers?"
    r"|бетон|цемент|кирпич|раствор|щебень|масло|медь|concrete|cement"
    r"|станок|(?:электро)?двигатель)"
    rf")(?:(?!{LETTER})|(?=[MМ] ?[0-9]))"
)
_KINDS = {
    "bolt": Noun("", Side.EXTERNAL, is_fastener=True),
    "nut": Noun("", Side.INTERNAL, is_fastener=True),
    "rod": Noun("", Side.EXTERNAL),
    "hole": Noun("", Side.INTERNAL),
    "threadless": Noun("", None, is_threadless=True),
}
# A noun after one of these names a neighbour, not the item: "Втулка под болт".
_PREPOSITION = Lazy(r"(?i)(?:^| )(?:под|в|на|for|with) $")
_HAS_THREAD = Lazy(r"(?i)резьб|thread")
_SIZE = Lazy(r"[MМ] ?[0-9]")


def find_noun(text: str) -> Noun | None:
    """The first word that tells the side: in "Гайка для болта" it is the nut."""
    if sum(map(str.isalpha, text)) < 3:  # a plain M10 need not wait for the patterns to compile
        return None
    stated = _stated_side(text)
    for match in _NOUN().finditer(text):
        noun = _KINDS[match.lastgroup or ""]._replace(word=match[0])
        lead_in = text[max(0, match.start() - 6) : match.start()]
        if match.lastgroup != "hole" and _PREPOSITION().search(lead_in):
            continue
        # "Шайба М10" only fits a thread. "Штуцер М10, медь" and "Шайба резьбовая" have one.
        if noun.is_threadless and (
            _SIZE().search(text, 0, match.start()) or _HAS_THREAD().search(text)
        ):
            break
        if stated:
            return Noun(stated[0], Side(stated.lastgroup), noun.is_fastener)
        return noun
    return Noun(stated[0], Side(stated.lastgroup)) if stated else None


def _stated_side(text: str) -> re.Match[str] | None:
    """Only a word about the thread counts, not one about a hexagon, a chamfer or a bush."""
    for match in _STATED_SIDE().finditer(text):
        before, end = text[max(0, match.start() - 12) : match.start()], match.end()
        if _THREAD_WORD_AFTER().match(text, end) or (
            _THREAD_BEFORE().search(before) and not _OTHER_WORD_AFTER().match(text, end)
        ):
            return match
    return None
