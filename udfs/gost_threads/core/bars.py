"""Bars before threading, in µm. GOST 19258-73."""

from __future__ import annotations

from gost_threads.core.blanks import Blank, BlankStandard, find_blank
from gost_threads.core.fields import Field
from gost_threads.core.limits import Diameter
from gost_threads.core.materials import Material
from gost_threads.core.sizes import Size
from gost_threads.core.tables import BAR_RISE, BARS, VISCOUS_BARS, Tables
from gost_threads.messages import standards


def largest_bar(major: Diameter, rise: int) -> int:
    """d − es − A. Appendix, formula (1)."""
    return major.largest - rise


def smallest_bar(major: Diameter, rise: int) -> int:
    """d − (es + Td) − A. Appendix, formula (3); with A/2 it is formula (2)."""
    return major.smallest - rise


GOST_19258 = BlankStandard(
    blank=standards.BAR,
    title=standards.BAR_STANDARD,
    appendix=standards.BAR_APPENDIX,
    table=BARS,
    viscous_table=VISCOUS_BARS,
    rise_table=BAR_RISE,
    ordinary_groups=frozenset({"steel", "other_steel", "copper"}),
    nominal_columns=(("h", "h"), ("g", "g"), ("e", "6e"), ("d", "6d")),
    printed_fields=frozenset({"4h", "6h", "6g", "6e", "6d", "8h", "8g"}),
    viscous_fields=frozenset({"4h", "6h", "6g"}),
    nominal=largest_bar,
    far_limit=smallest_bar,
)


def bar(size: Size, field: Field, material: Material, tables: Tables) -> Blank:
    """The bar for an external field: its largest diameter, and a negative deviation."""
    return find_blank(GOST_19258, size, field, material, tables)
