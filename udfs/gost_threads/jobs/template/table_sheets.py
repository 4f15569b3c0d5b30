"""The sheets of the live tables, and the hidden record of what they held when issued."""

from typing import Any

from gost_threads.core import tables as data
from gost_threads.core.designation import Designation
from gost_threads.core.provenance import Source
from gost_threads.core.sizes import Size, coarse_pitch
from gost_threads.core.tables import Cell, Key, Table, value_columns
from gost_threads.jobs.template.book import CELL, HEADING_ROW, Book
from gost_threads.messages import Phrase, standards
from gost_threads.messages import tables as words
from gost_threads.plant import layout
from gost_threads.plant.entries import to_cell
from gost_threads.plant.record import record_rows

_MARKS: dict[Source, dict[str, object]] = {
    Source.RESTORED: {"bg_color": "#FFF2CC", "italic": True},
    Source.ERRATUM: {"bg_color": "#DDEBF7"},
    Source.PLANT: {"bg_color": "#E2EFDA", "bold": True},
}
_TEXT_WIDTHS = {data.GRADES: (20, 30, 24), data.CARD_WORDING: (18, 75, 75)}


def add_table_sheet(book: Book, table: Table) -> None:
    has_figures = table.unit != "text"
    hints = (words.LEGEND, words.HOW_TO_ADD) if has_figures else (words.HOW_TO_ADD,)
    is_wording = table is data.CARD_WORDING
    sheet = book.sheet(
        *words.SHEETS[table.name], *() if is_wording else hints, landscape=is_wording
    )
    start = int(layout.is_by_size(table))
    headings: list[Phrase] = [words.THREAD] * start + list(layout.headings(table).values())
    headings += [words.SOURCE] * has_figures
    book.headings(sheet, HEADING_ROW, headings, 58 if has_figures else 22)
    # A narrow table is spread out, or its caption would be cut off at the edge of the page.
    widths = _TEXT_WIDTHS.get(table) or [max(12, 78 // len(headings))] * len(headings)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)

    rows = book.tables.rows(table)
    for row, (key, cells) in enumerate(rows.items(), start=HEADING_ROW + 1):
        if start:
            sheet.write_string(row, 0, _label(book, key), book.format(CELL, bold=True))
        entries = [Cell(part, Source.TABLE) for part in key]
        entries += [cells.get(name, Cell("", Source.TABLE)) for name in value_columns(table)]
        for column, (name, cell) in enumerate(
            zip(layout.headings(table), entries, strict=True), start
        ):
            _write_cell(book, sheet, (row, column), table, name, cell)
        if has_figures:
            weakest = max(cell.source for cell in cells.values())
            style = book.format(CELL, align="center", font_color="#555555")
            sheet.write_string(row, len(headings) - 1, weakest.word, style)

    last = HEADING_ROW + len(rows)
    sheet.autofilter(HEADING_ROW, 0, last, len(headings) - 1)
    sheet.freeze_panes(HEADING_ROW + 1, 1)
    sheet.repeat_rows(0, HEADING_ROW)
    if table is data.GRADES:
        groups = [book.say(label) for label in standards.GROUPS.values()]
        sheet.data_validation(
            HEADING_ROW + 1, 1, last + 500, 1, {"validate": "list", "source": groups}
        )
        sheet.set_column(0, 0, widths[0], book.format(num_format="@"))


def _label(book: Book, key: Key) -> str:
    size = Size(int(key[0]), int(key[1]))
    return Designation(size, size.pitch == coarse_pitch(size.d, book.tables)).size_name


def _write_cell(
    book: Book, sheet: Any, place: tuple[int, int], table: Table, column: str, cell: Cell
) -> None:
    value = to_cell(table, column, cell.value, book.language)
    look = {**CELL, **_MARKS.get(cell.source, {})}
    if table.unit == "text":
        sheet.write_string(*place, value, book.format(look, num_format="@"))
        return
    style = book.format(look, align="center", num_format=_number_format(table, column, cell))
    sheet.write(*place, value, style)


def _number_format(table: Table, column: str, cell: Cell) -> str:
    if cell.in_brackets:
        return r"\(0\)"
    if column in table.keys:
        return "General"
    if layout.is_by_size(table):
        return "+0.00#;-0.00#" if column.isdigit() else "0.00#"
    if table is data.FUNDAMENTAL_DEVIATIONS:
        return "+0;-0;0"
    return "0.000" if table in (data.BAR_RISE, data.HOLE_RISE) else "General"


def add_record_sheet(book: Book) -> None:
    sheet = book.hidden_sheet(layout.RECORD_SHEET)
    for row, entries in enumerate(record_rows(book.language)):
        sheet.write_row(row, 0, entries)
