"""Lengths of engagement, and the fields recommended for them. GOST 16093-2004, clauses 8 and 10."""

from __future__ import annotations

from typing import NamedTuple

from gost_threads.core import formulas
from gost_threads.core.errors import NotEstablishedError
from gost_threads.core.fields import SMALL_THREAD, Field, Side, default_field, parse_fields
from gost_threads.core.limits import limits
from gost_threads.core.sizes import Size
from gost_threads.core.tables import ENGAGEMENT, RECOMMENDED, Tables
from gost_threads.core.tolerances import range_key

QUALITIES = ("fine", "medium", "coarse")
LENGTH_GROUPS = ("S", "N", "L")


class Recommendation(NamedTuple):
    field: Field
    preference: int  # 1: bold in the table, 2: light, 3: in brackets


def normal_engagement(size: Size, tables: Tables) -> tuple[int, int]:
    """Group N lies above the first length and up to the second, µm. Table 8."""
    row = tables.rows(ENGAGEMENT).get(range_key(size))
    if row is None:
        return formulas.normal_engagement(size)
    return row["N_over"].figure or 0, row["N_up_to"].figure or 0


def length_group(size: Size, length: float, tables: Tables) -> str:
    """S, N or L for a length of engagement in µm."""
    over, up_to = normal_engagement(size, tables)
    return "S" if length <= over else "N" if length <= up_to else "L"


def recommended_fields(
    size: Size, side: Side, quality: str, group: str, tables: Tables
) -> list[Recommendation]:
    """The fields of tables 10 and 11 that exist for this size, the most preferred first.

    Among equals, the position of clause 5.4 leads (g or H). Up to M1,4 clause 10.6 outranks
    the tables' order: it asks for position h, and for 5H where table 11 has 6H.
    """
    default = default_field(size.d, side)
    found = []
    for (row_quality, row_group, name), row in tables.rows(RECOMMENDED).items():
        (field,) = parse_fields(str(name))
        preference = row["preference"].figure
        is_wanted = (row_quality, row_group, field.side) == (quality, group, side)
        if is_wanted and preference and _is_established(size, field, tables):
            found.append(Recommendation(field, preference))

    def rank(choice: Recommendation) -> tuple[int, int]:
        is_unusual = choice.field.position != default.position
        if size.d <= SMALL_THREAD:
            return is_unusual, choice.preference
        return choice.preference, is_unusual

    if size.d <= SMALL_THREAD and (side, quality, group) == (Side.INTERNAL, "medium", "N"):
        found = [Recommendation(default, 1), *found]
    return sorted(found, key=rank)


def _is_established(size: Size, field: Field, tables: Tables) -> bool:
    try:
        limits(size, field, tables)
    except NotEstablishedError:
        return False
    return True
