"""Tolerances and fundamental deviations, in µm. GOST 16093-2004, tables 3 to 7."""

from __future__ import annotations

from typing import Callable

from gost_threads.core import formulas
from gost_threads.core.errors import NotEstablishedError
from gost_threads.core.fields import Field, Side
from gost_threads.core.provenance import Figure, Source
from gost_threads.core.sizes import Size, diameter_range
from gost_threads.core.tables import (
    FUNDAMENTAL_DEVIATIONS,
    MAJOR_TOLERANCE,
    MINOR_TOLERANCE,
    PITCH_TOLERANCE_EXTERNAL,
    PITCH_TOLERANCE_INTERNAL,
    Cell,
    Key,
    Table,
    Tables,
)
from gost_threads.core.units import Mm
from gost_threads.messages import standards

# Each table's symbol, and its number in the standard.
_PRINTED_AS = {
    MAJOR_TOLERANCE: ("Td", 3),
    MINOR_TOLERANCE: ("TD1", 4),
    PITCH_TOLERANCE_EXTERNAL: ("Td2", 5),
    PITCH_TOLERANCE_INTERNAL: ("TD2", 6),
}


def range_key(size: Size) -> Key:
    """The row of tables 5, 6 and 8."""
    band = diameter_range(size.d)
    return band.over, band.up_to, size.pitch


def fundamental_deviation(pitch: int, position: str, tables: Tables) -> Figure:
    """es of an external thread, or EI of an internal one. Table 7."""
    cell = _cell_or_dash(FUNDAMENTAL_DEVIATIONS, (pitch,), position, tables)
    if cell is None:
        return _by_formula(formulas.fundamental_deviation(pitch, position), pitch)
    if cell.figure is None:
        raise NotEstablishedError(standards.NO_POSITION(pitch=Mm(pitch), position=position))
    symbol = "es" if position.islower() else "EI"
    return Figure(cell.figure, cell.source, (standards.TOLERANCE_TABLE(symbol=symbol, table=7),))


def crest_tolerance(size: Size, field: Field, tables: Tables) -> Figure:
    """Td of the major diameter (table 3), or TD1 of the minor one (table 4)."""
    external, grade = field.side is Side.EXTERNAL, field.crest_grade
    table = MAJOR_TOLERANCE if external else MINOR_TOLERANCE
    formula = formulas.major_tolerance if external else formulas.minor_tolerance
    return _tolerance(table, (size.pitch,), size, grade, tables, lambda: formula(size.pitch, grade))


def pitch_tolerance(size: Size, field: Field, tables: Tables) -> Figure:
    """Td2 (table 5) or TD2 (table 6) of the pitch diameter."""
    external, grade = field.side is Side.EXTERNAL, field.pitch_grade
    table = PITCH_TOLERANCE_EXTERNAL if external else PITCH_TOLERANCE_INTERNAL
    formula = formulas.pitch_tolerance_external if external else formulas.pitch_tolerance_internal
    return _tolerance(table, range_key(size), size, grade, tables, lambda: formula(size, grade))


def _tolerance(
    table: Table, key: Key, size: Size, grade: int, tables: Tables, formula: Callable[[], int]
) -> Figure:
    symbol, number = _PRINTED_AS[table]
    cell = _cell_or_dash(table, key, str(grade), tables)
    if cell is None:
        return _by_formula(formula(), size.pitch)
    if cell.figure is None:
        raise NotEstablishedError(
            standards.NO_TOLERANCE(size=size, symbol=symbol, grade=grade, table=number)
        )
    notes = [standards.TOLERANCE_TABLE(symbol=symbol, table=number)]
    if cell.in_brackets:
        notes.append(standards.IN_BRACKETS(symbol=symbol, grade=grade))
    return Figure(cell.figure, cell.source, tuple(notes))


def _cell_or_dash(table: Table, key: Key, column: str, tables: Tables) -> Cell | None:
    """The cell, or None where a formula must serve.

    A formula must not establish what the table withholds: a pitch with no row gets a dash
    wherever the next coarser pitch has one.
    """
    cell = tables.cell(table, key, column)
    if cell is not None:
        return cell
    rows = tables.rows(table)
    coarser = [other for other in rows if other[:-1] == key[:-1] and other > key]
    neighbour = rows[min(coarser)].get(column) if coarser else None
    return neighbour if neighbour and neighbour.value is None else None


def _by_formula(value: int, pitch: int) -> Figure:
    return Figure(value, Source.FORMULA, (standards.BY_CLAUSE_11(pitch=Mm(pitch)),))
