"""Materials as BOMs write them, sorted into the groups of GOST 19257-73 and 19258-73."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from gost_threads.core.designation.reader import MAX_TEXT
from gost_threads.core.designation.spelling import WORD_START, Lazy, number, tidy
from gost_threads.core.errors import InputError
from gost_threads.core.provenance import Source
from gost_threads.core.tables import GRADES, Tables
from gost_threads.core.units import Mm
from gost_threads.messages import Phrase, reading, standards


class Material(NamedTuple):
    group: str  # a key of standards.GROUPS, or "" where the rise is given
    rise: int | None = None  # A, µm
    source: Source = Source.TABLE

    @property
    def label(self) -> Phrase:
        if self.rise is not None:
            return standards.GIVEN_RISE(rise=Mm(self.rise))
        return standards.GROUPS[self.group]


ORDINARY = Material("steel")

# Words that name a group, the more specific first.
_GROUP_WORDS = {
    "viscous": r"вязк|повышенной вязкости|viscous",
    "heat_resistant": r"жаропрочн|heat.resistant|superalloy",
    "nickel": r"никелев|никель\b|nickel(?!.plated)",
    "cast_aluminium": r"литейн\w+ алюмини|алюмини\w+ литейн|силумин|cast alumin",
    "aluminium": r"алюмини|дюрал|alumin",
    "magnesium": r"магни[ейя]|magnesium",
    "brass": r"латун|brass",
    "titanium": r"титан|titanium",
    "bronze": r"бронз|bronze",
    "plastic": r"пластмасс|пластик|полиамид|капролон|фторопласт|текстолит|полиэтилен|plastic|nylon",
    "other": r"высокопрочн\w+ чугун|чугун высокопрочн|ковк\w+ чугун|чугун ковк|ductile|malleable",
    "cast_iron": r"чугун|cast.iron|gr[ae]y.iron",
    "copper": r"медь|медн|copper",
    "steel": r"сталь|стали\b|нерж|обычн|steel|stainless|ordinary",
}
_GROUP_WORD = Lazy(
    f"(?i){WORD_START}(?:"
    + "|".join(f"(?P<{group}>(?:{words})\\w*)" for group, words in _GROUP_WORDS.items())
    + ")"
)
# Every grade of these belongs to the group, so the word is enough. "Сталь" and "Чугун" are not:
# an unknown grade after them may be a nickel alloy or a ductile iron.
_WORD_IS_ENOUGH = frozenset({"viscous", "magnesium", "brass", "titanium", "bronze", "plastic"})
# A broad word gives way to a narrower word or grade, with no contradiction.
_SHARPENED_BY = {
    "steel": {"other_steel", "heat_resistant", "nickel", "viscous"},
    "aluminium": {"cast_aluminium"},
    "cast_iron": {"other"},
    "nickel": {"heat_resistant"},
    "copper": {"brass", "bronze"},
}
_FILLER = Lazy(
    r"(?i)(?:сплав|сер[ыо]|конструкционн|углеродист|легированн|материал|на$|основе|и$|коррози"
    r"|жаростойк|деформируем|alloy|carbon|mild|based?$|material)\w*"
)
_STANDARD = Lazy(
    rf"(?i){WORD_START}(?:ГОСТ|GOST|ОСТ|ТУ|DIN|ISO|EN) ?(?:Р )?(?:1 )?([0-9]{{1,6}})[0-9.-]{{0,24}}"
)
_STEEL_STANDARDS = ("1050", "1051", "1577", "10702", "14959", "16523")
_STEEL_WORDS = ("CT", "CTAЛЬ", "CTAЛИ", "STEEL", "ST")  # folded
_PLAIN_NUMBER = Lazy(
    r"(?i)(?:[AА] ?= ?)?([0-9]{1,3}(?:[.,][0-9]{1,6})?|[.,][0-9]{1,3})(?: ?мм| ?mm)?"
)
_TOKEN = Lazy(r"[^\W_]+(?:[-.,][^\W_]+)*")
_FOLD = str.maketrans("АВЕКМНОРСТУХЁ", "ABEKMHOPCTYXE", " .")
_LARGEST_RISE = 2000  # µm: a quarter of the largest pitch


def fold(grade: str) -> str:
    """One spelling for a grade: 40X is typed in Latin as often as in Cyrillic."""
    return grade.upper().translate(_FOLD).replace(",", "")


def group_by_name(text: str) -> str | None:
    """The group that `text` names exactly, in either language."""
    name = tidy(text).lower()
    for group, label in standards.GROUPS.items():
        if name in (group.replace("_", " "), label.ru, label.en):
            return group
    return None


def read_material(text: str, tables: Tables) -> Material:
    """A group, a grade or the rise A in mm. What is not known is refused, never taken for steel."""
    if len(text) > MAX_TEXT:
        raise InputError(reading.TOO_LONG(limit=MAX_TEXT))
    return _read(text, tables)


@lru_cache(maxsize=1024)
def _read(written: str, tables: Tables) -> Material:
    text = tidy(written)
    grades = _grades(tables)
    # A spreadsheet turns the steel 08 into the number 8.
    exact = grades.get(fold(text.zfill(2))) if "," not in text and "." not in text else None
    if exact:
        return exact
    if group := group_by_name(text):
        return Material(group)
    if plain := _PLAIN_NUMBER().fullmatch(text):
        rise = number(plain[1])
        if 0 < rise <= _LARGEST_RISE:
            return Material("", rise)
        raise InputError(reading.UNKNOWN_MATERIAL(text=text))
    return _from_description(text, tables)


def _from_description(text: str, tables: Tables) -> Material:
    found = list(_find_grades(text, tables).values())
    groups = {material.group for material in found}
    named = {match.lastgroup or "" for match in _GROUP_WORD().finditer(text)}
    words = {word for word in named if not _SHARPENED_BY.get(word, set()) & (groups | named)}
    if len(groups | words) > 1:
        labels = [standards.GROUPS[group] for group in sorted(groups | words)]
        raise InputError(reading.SEVERAL_MATERIALS(text=text[:80], groups=labels))
    if found:
        return max(found, key=lambda material: material.source)
    leftover = _TOKEN().findall(_GROUP_WORD().sub(" ", _STANDARD().sub(" ", text)))
    if words and (words <= _WORD_IS_ENOUGH or all(map(_FILLER().fullmatch, leftover))):
        return Material(words.pop())
    raise InputError(reading.UNKNOWN_MATERIAL(text=text[:80]))


def special_material_in(item_name: str, tables: Tables) -> str | None:
    """A word or grade in an item's name that says it is not of ordinary steel or copper."""
    ordinary = ("steel", "other_steel", "copper")
    for match in _GROUP_WORD().finditer(item_name):
        if match.lastgroup not in ordinary:
            return match[0]
    found = _find_grades(item_name.replace(".", " "), tables)
    return next((grade for grade in found if found[grade].group not in ordinary), None)


def _find_grades(text: str, tables: Tables) -> dict[str, Material]:
    """The known grades in a text such as "Круг 20 ГОСТ 2590-2006 / 45 ГОСТ 1050-2013".

    A plain number is a steel only after the word for steel or before a steel's standard:
    elsewhere it is the size of the stock.
    """
    grades = _grades(tables)
    marked = _STANDARD().sub(lambda m: " STEEL " if m[1] in _STEEL_STANDARDS else " ", text)
    marked = re.sub(r"(?i)\b(ст|сталь)\.?(?=[0-9]{2})", r"\1 ", marked)
    tokens = _TOKEN().findall(marked)
    folded = ["", *map(fold, tokens), ""]
    found: dict[str, Material] = {}
    for index, token in enumerate(tokens, start=1):
        before, current, after = folded[index - 1 : index + 2]
        spaced = "CT" + current if before in _STEEL_WORDS else before + current  # Ст 3, СЧ 20
        names = [spaced] if before.isalpha() else []
        names += _without_suffixes(token)
        name = next((name for name in names if name in grades), None)
        if name and (not name.isdigit() or before in _STEEL_WORDS or after == "STEEL"):
            found[token] = grades[name]
    return found


def _without_suffixes(token: str) -> list[str]:
    """The token, then ever shorter: a condition may follow the grade, as in 40Х-2-Т or Д16.Т."""
    cuts = [match.start() for match in re.finditer(r"[-.]", token)][:4]
    return [fold(token), *(fold(token[:cut]) for cut in reversed(cuts))]


@lru_cache(maxsize=8)
def _grades(tables: Tables) -> dict[str, Material]:
    return {
        fold(str(grade)): Material(str(row["group"].value), source=row["group"].source)
        for (grade,), row in tables.rows(GRADES).items()
    }
