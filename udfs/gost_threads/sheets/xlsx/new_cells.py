"""Writing new columns into the rows of a worksheet, leaving each existing cell as it is."""

import re
from collections.abc import Iterator

from gost_threads.sheets.model import (
    Addition,
    CarriedCells,
    Filling,
    Tally,
    Value,
    column_letters,
)
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.worksheet import RawRow, Stream, Worksheet, raw_rows

_CACHE_SIZE = 20_000
_ROW_NUMBER = b"\0"  # stands for it in cached XML, where a NUL cannot otherwise be
_SPANS = re.compile(rb' spans="[0-9: ]*"')  # an optional hint, which the new cells would outdate


class RowWriter:
    """Two ways to one result: parsing each row, or for regular XML, `find` and a cache."""

    def __init__(self, sheet: Worksheet, stream: Stream, addition: Addition) -> None:
        self._sheet = sheet
        self._stream = stream
        self._addition = addition
        self._styles = sheet.book.styles
        self._positions = [column.position for column in addition.columns]
        self._carried = CarriedCells(sheet.merges, addition.inputs)
        self._number = 0
        self._cache: dict[tuple[bytes | None, ...], tuple[list[bytes], Tally | None]] = {}

    def write(self, block: bytes) -> bytes:
        first, last = min(self._positions), max(self._positions)
        is_one_run = self._positions == list(range(first, last + 1))
        if is_one_run and not self._carried and self._stream.is_regular(block):
            return b"".join(self._quickly(_SPANS.sub(b"", block)))
        return self._slowly(block)

    def _slowly(self, block: bytes) -> bytes:
        parts: list[bytes] = []
        done = 0
        for row in raw_rows(block, self._number):
            self._number = row.number
            start = block.index(row.xml, done)
            parts += block[done:start], self._row(row)
            done = start + len(row.xml)
        return b"".join(parts) + block[done:]

    def _row(self, row: RawRow) -> bytes:
        addition = self._addition
        is_header = row.number in addition.header_rows
        if not is_header and row.number < addition.first_row:
            return row.xml
        cells = list(row.cells())
        before = [cell for cell in cells if cell.column < min(self._positions)]
        if not before:
            return row.xml
        if is_header:
            filled = [cell for cell in before if cell.content]
            new = self._headings(row.number, (filled or before)[-1].style)
        else:
            inputs = (cell for cell in cells if cell.column in addition.inputs)
            values = {cell.column: self._sheet.value(*cell[1:3]) for cell in inputs}
            present = {column: value for column, value in values.items() if value is not None}
            filling = addition.fill(self._carried.values(row.number, present))
            if filling.tally:
                filling.tally.add(row.number)
            new = self._cells(filling, before[-1].style)

        merged = {
            column: xml.replace(_ROW_NUMBER, b"%d" % row.number) for column, xml in new.items()
        }
        for cell in cells:
            # A cell with no position of its own would slide into a gap that we leave.
            is_moved = cell.column > min(self._positions) and b" r=" not in cell.xml[:200]
            position = f"{column_letters(cell.column)}{row.number}"
            kept = markup.with_attributes(cell.xml, r=position) if is_moved else cell.xml
            merged.setdefault(cell.column, kept)
        after_cells = row.content[row.content.rindex(cells[-1].xml) + len(cells[-1].xml) :]
        content = b"".join(xml for _, xml in sorted(merged.items())) + after_cells
        return markup.with_attributes(markup.with_content(row.xml, content), spans=None)

    def _quickly(self, block: bytes) -> Iterator[bytes]:
        """The hot loop of `bom`: a few searches and one look-up for each row."""
        prefix, cache = self._stream.prefix, self._cache
        row_start, row_end = b'<%brow r="' % prefix, b"</%brow>" % prefix
        cell_start = b'<%bc r="' % prefix
        last_cell = re.compile(cell_start + rb'([A-Z]+)[0-9]+"(?:[^>]*? s="([0-9]+)")?').match
        ours = "|".join(map(column_letters, self._positions)).encode()
        first_of_ours = re.compile(cell_start + b"(?:%b)[0-9]" % ours).search
        replaced = set(ours.split(b"|"))
        to_the_left = {column_letters(c).encode() for c in range(1, self._positions[0])}
        openings = [cell_start + column_letters(c).encode() for c in self._addition.inputs if c]
        first_row = self._addition.first_row

        *rows, rest = block.split(row_end)
        for whole in rows:
            row = whole
            at = row.rfind(row_start) + len(row_start)
            digits = row[at : row.find(b'"', at)]
            last = last_cell(row, max(row.rfind(cell_start), 0))
            if last and last[1] in replaced and (old := first_of_ours(row)):
                row = row[: old.start()]
                last = last_cell(row, max(row.rfind(cell_start), 0))
            number = int(digits)
            if not last or last[1] not in to_the_left or number < first_row:
                yield self._slowly(whole + row_end)
                continue
            key: list[bytes | None] = [last[2]]
            for opening in openings:
                needle = opening + digits + b'"'
                start = row.find(needle)
                if start < 0:
                    key.append(None)
                else:
                    end = row.find(cell_start, start + 1)
                    key.append(row[start + len(needle) : end if end > 0 else None])
            pieces, tally = cache.get(tuple(key)) or self._remember(tuple(key))
            if tally:
                tally.add(number)
            self._number = number
            yield row
            yield digits.join(pieces)
        yield rest

    def _remember(self, key: tuple[bytes | None, ...]) -> tuple[list[bytes], Tally | None]:
        style, *remainders = key
        found = iter(remainders)
        values = [self._value(next(found)) if column else None for column in self._addition.inputs]
        filling = self._addition.fill(tuple(values))
        xml = b"".join(self._cells(filling, int(style or 0)).values())
        if len(self._cache) >= _CACHE_SIZE:
            self._cache.clear()
        entry = (xml + b"</%brow>" % self._stream.prefix).split(_ROW_NUMBER), filling.tally
        self._cache[key] = entry
        return entry

    def _value(self, remainder: bytes | None) -> Value | None:
        """From a cell's XML after its position."""
        attributes, _, content = (remainder or b"").partition(b">")
        return self._sheet.value(attributes, content) if content else None

    def _headings(self, number: int, neighbour: int) -> dict[int, bytes]:
        style = self._styles.like(neighbour, decimals=None, is_heading=True)
        is_heading_row = number == self._addition.heading_row
        return {
            position: self._cell(position, style, heading if is_heading_row else None)
            for position, heading, _, _ in self._addition.columns
            if heading
        }

    def _cells(self, filling: Filling, neighbour: int) -> dict[int, bytes]:
        """An empty cell is written only where it would be seen."""
        is_drawn = filling.stands_out or self._styles.is_drawn(neighbour)
        cells = dict.fromkeys(self._positions, b"")
        for column, value in zip(self._addition.columns, filling.values, strict=True):
            if value is not None or is_drawn:
                style = self._styles.like(
                    neighbour, decimals=column.decimals, alert=filling.stands_out
                )
                cells[column.position] = self._cell(column.position, style, value)
        return cells

    def _cell(self, column: int, style: int, value: str | float | None) -> bytes:
        start = b'<c r="%b%b" s="%d"' % (column_letters(column).encode(), _ROW_NUMBER, style)
        if value is None:
            xml = start + b"/>"
        elif isinstance(value, str):
            xml = start + b' t="inlineStr">%b</c>' % markup.inline_string(value)
        else:
            xml = start + b"><v>%r</v></c>" % value
        return markup.prefixed(xml, self._stream.prefix)
