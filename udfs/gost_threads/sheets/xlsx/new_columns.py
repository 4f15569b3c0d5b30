"""Adding columns to a worksheet, with all that must follow: widths, filter and table ranges."""

from collections.abc import Iterator

from gost_threads.sheets.model import Addition, Area, NewColumn, Progress
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.new_cells import RowWriter
from gost_threads.sheets.xlsx.worksheet import Stream, Worksheet, areas

_TWO_LINES = 28  # points


def add_columns(sheet: Worksheet, addition: Addition, progress: Progress) -> None:
    """Arrange for the columns to be written when the package is."""
    package = sheet.book.package
    added = [column for column in addition.columns if column.heading]
    if not _may_wrap(sheet, addition.heading_row):
        added = [c._replace(width=max(c.width, len(c.heading or "") + 4)) for c in added]

    def content() -> Iterator[bytes]:
        stream = Stream(sheet)
        writer = RowWriter(sheet, stream, addition)
        yield _with_widths(_with_dimension(stream.head, added), added, stream.prefix)
        for block in stream.blocks():
            yield writer.write(block)
            progress(len(block))
        yield _widened(stream.tail, "autoFilter", added, addition)

    package.set(sheet.part, content)
    for part in package.related(sheet.part, "table"):
        old = package.read(part)
        if (new := _widened_table(old, added, addition)) != old:
            package.set(part, new)


def table_columns(sheet: Worksheet) -> set[int]:
    """The columns that Excel tables take up, filled or not."""
    package = sheet.book.package
    tables = (package.read(part) for part in package.related(sheet.part, "table"))
    found = (area for table in tables for area in areas(table, "table"))
    return {column for area in found for column in range(area.left, area.right + 1)}


def _may_wrap(sheet: Worksheet, number: int | None) -> bool:
    """Whether a row has room for two lines. Its height is the user's, and Calc will not grow it."""
    row = next((row for row in Stream(sheet).rows() if row.number >= (number or 0)), None)
    return row is None or float(markup.attributes(row.xml).get("ht") or 0) >= _TWO_LINES


def _with_dimension(head: bytes, added: list[NewColumn]) -> bytes:
    found, area = markup.element("dimension").search(head), next(areas(head, "dimension"), None)
    if not (found and area and added):
        return head
    wider = area._replace(right=max(area.right, added[-1].position))
    return markup.splice(head, found, markup.with_attributes(found[0], ref=wider))


def _with_widths(head: bytes, added: list[NewColumn], prefix: bytes) -> bytes:
    """The new columns are one run, which is cut out of any `<col>` that spans it."""
    if not added:
        return head
    first, last = added[0].position, added[-1].position
    template = markup.prefixed(b'<col min="%d" max="%d" width="%g" customWidth="1"/>', prefix)
    entries = [(c.position, template % (c.position, c.position, c.width)) for c in added]
    found = markup.element("cols").search(head)
    for match in markup.element("col").finditer(found[2] or b"" if found else b""):
        about = markup.attributes(match[1])
        low, high = int(about.get("min", 1)), int(about.get("max", 1))
        if low < first:
            entries.append((low, markup.with_attributes(match[0], max=min(high, first - 1))))
        if high > last:
            start = max(low, last + 1)
            entries.append((start, markup.with_attributes(match[0], min=start)))
    cols = markup.with_content(b"<%bcols/>" % prefix, b"".join(xml for _, xml in sorted(entries)))
    return (
        markup.splice(head, found, cols)
        if found
        else markup.insert_before(head, cols, ("sheetData",))
    )


def _adjoins(area: Area | None, added: list[NewColumn], addition: Addition) -> bool:
    return bool(
        area and added and area.right + 1 == added[0].position and area.top in addition.header_rows
    )


def _widened(xml: bytes, name: str, added: list[NewColumn], addition: Addition) -> bytes:
    found = markup.element(name).search(xml)
    area = next(areas(found[0], name), None) if found else None
    if not (found and area and _adjoins(area, added, addition)):
        return xml
    wider = area._replace(right=added[-1].position)
    return markup.splice(xml, found, markup.with_attributes(found[0], ref=wider))


def _widened_table(xml: bytes, added: list[NewColumn], addition: Addition) -> bytes:
    """A table fed by a query, or headed in another row than ours, is left as it is."""
    area, columns = next(areas(xml, "table"), None), markup.element("tableColumns").search(xml)
    is_ours = area and area.top == addition.heading_row and _adjoins(area, added, addition)
    if not (is_ours and columns) or b"queryTable" in xml or b'headerRowCount="0"' in xml:
        return xml
    old = [markup.attributes(m[1]) for m in markup.element("tableColumn").finditer(columns[2])]
    last_id = max(int(about["id"]) for about in old)
    new = b"".join(
        markup.with_attributes(b"<tableColumn/>", id=last_id + offset, name=column.heading)
        for offset, column in enumerate(added, start=1)
    )
    longer = markup.with_content(
        columns[0], columns[2] + markup.prefixed(new, markup.prefix_of(xml))
    )
    xml = markup.splice(xml, columns, markup.with_attributes(longer, count=len(old) + len(added)))
    return _widened(_widened(xml, "table", added, addition), "autoFilter", added, addition)
