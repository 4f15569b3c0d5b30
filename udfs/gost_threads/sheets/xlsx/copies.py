"""Replacing a workbook's pattern sheets by sheets made from them."""

import posixpath
import re
from typing import NamedTuple

from gost_threads.sheets.formulas import quote_sheet, rename_sheets
from gost_threads.sheets.model import column_letters
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.package import Relationship, relationships_part
from gost_threads.sheets.xlsx.pages import Page, Pattern
from gost_threads.sheets.xlsx.workbook import PLAIN_TYPE, Workbook

_WORKSHEET_TYPE = PLAIN_TYPE.replace("sheet.main", "worksheet")
_DRAWING_TYPE = "application/vnd.openxmlformats-officedocument.drawing+xml"
_AFTER_NAMES = (
    "calcPr",
    "oleSize",
    "customWorkbookViews",
    "pivotCaches",
    "fileRecoveryPr",
    "extLst",
)
_LINKS = b'<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">%b</Relationships>'


class Copy(NamedTuple):
    title: str
    pattern: Pattern
    pages: list[Page]


def replace_patterns(book: Workbook, patterns: list[Pattern], copies: list[Copy]) -> None:
    """The copies come first, and the workbook's other sheets after them."""
    package = book.package
    types: dict[str, str] = {}
    links = []
    for number, copy in enumerate(copies, start=1):
        part = f"{posixpath.dirname(copy.pattern.sheet.part)}/copy{number}.xml"
        package.set(part, copy.pattern.worksheet(copy.pages, copy.title))
        types[part] = _WORKSHEET_TYPE
        _copy_links(copy, part, number, types)
        links.append(
            markup.with_attributes(
                copy.pattern.sheet.link.xml, Id=f"rIdCopy{number}", Target=f"/{part}"
            )
        )

    # Whatever referred to a pattern now refers to its first copy.
    new_names = {pattern.sheet.name: copies[0].title for pattern in patterns}
    new_names |= {copy.pattern.sheet.name: copy.title for copy in reversed(copies)}
    for sheet in book.sheets:
        if sheet.name in new_names:
            package.remove(book.part, sheet.link)
        else:
            xml = package.read(sheet.part).replace(b' tabSelected="1"', b"")
            package.set(
                sheet.part, markup.edit_formulas(xml, lambda text: rename_sheets(text, new_names))
            )
    package.add_content_types(types)
    listing = relationships_part(book.part)
    package.set(listing, markup.append_to(package.read(listing), "Relationships", b"".join(links)))
    package.set(book.part, _workbook_xml(book, copies, new_names))
    book.drop_calculation_chain()


def _copy_links(copy: Copy, part: str, number: int, types: dict[str, str]) -> None:
    """Images are shared. A drawing belongs to one sheet, so each copy gets its own."""
    source = copy.pattern.sheet
    package = source.book.package
    in_header = markup.element("legacyDrawingHF").search(package.read(part))
    header_id = markup.attributes(in_header[1]).get("id") if in_header else None
    kept = []
    for link in package.relationships(source.part):
        if link.kind in ("hyperlink", "image"):
            kept.append(link.xml)
        elif link.kind == "drawing" or link.id == header_id:
            kept.append(_copy_drawing(copy, link, number, types))
    if kept:
        package.set(relationships_part(part), _LINKS % b"".join(kept))


def _copy_drawing(copy: Copy, link: Relationship, number: int, types: dict[str, str]) -> bytes:
    package = copy.pattern.sheet.book.package
    stem, suffix = posixpath.splitext(link.target)
    part, xml = f"{stem}_copy{number}{suffix}", package.read(link.target)
    if link.kind == "drawing":
        xml, types[part] = copy.pattern.drawing(xml, copy.pages), _DRAWING_TYPE
    package.set(part, xml)
    shared = [each.xml for each in package.relationships(link.target) if each.kind != "chart"]
    package.set(relationships_part(part), _LINKS % b"".join(shared))
    return markup.with_attributes(link.xml, Target=f"/{part}")


def _workbook_xml(book: Workbook, copies: list[Copy], new_names: dict[str, str]) -> bytes:
    old = dict(
        zip(
            book.sheet_names,
            (m[0] for m in markup.element("sheet").finditer(book.xml)),
            strict=True,
        )
    )
    others = [name for name in old if name not in new_names]
    last_id = max(int(markup.attributes(xml).get("sheetId", 0)) for xml in old.values())
    sheets, names = [], []
    for index, copy in enumerate(copies):
        entry = re.sub(
            rb'(:id=")[^"]*', rb"\g<1>rIdCopy%d" % (index + 1), old[copy.pattern.sheet.name]
        )
        sheets.append(
            markup.with_attributes(entry, name=copy.title, sheetId=last_id + index + 1, state=None)
        )
        names += _local_names(copy, index, markup.prefix_of(book.xml))
    for match in markup.element("definedName").finditer(book.xml):
        local = markup.attributes(match[1]).get("localSheetId")
        owner = book.sheet_names[int(local)] if local else None
        if owner not in new_names:
            index_now = None if owner is None else len(copies) + others.index(owner)
            name = markup.with_attributes(match[0], localSheetId=index_now)
            names.append(markup.edit_formulas(name, lambda text: rename_sheets(text, new_names)))

    listing = b"".join([*sheets, *(old[name] for name in others)])
    xml = markup.element("sheets").sub(lambda m: markup.with_content(m[0], listing), book.xml)
    defined = markup.with_content(b"<%bdefinedNames/>" % markup.prefix_of(xml), b"".join(names))
    xml = markup.insert_before(markup.element("definedNames").sub(b"", xml), defined, _AFTER_NAMES)
    return re.sub(rb'\s(?:activeTab|firstSheet)="[0-9]+"', b"", xml)


def _local_names(copy: Copy, index: int, prefix: bytes) -> list[bytes]:
    top, left, bottom, right = copy.pattern.area(copy.pages)
    area = (
        f"{quote_sheet(copy.title)}!${column_letters(left)}${top}:${column_letters(right)}${bottom}"
    )
    names = [
        markup.prefixed(
            b'<definedName name="_xlnm.Print_Area">%b</definedName>' % markup.escape(area), prefix
        )
    ]
    new_name = {copy.pattern.sheet.name: copy.title}
    for name in copy.pattern.local_names():
        if b"Print_Area" not in name and b"_FilterDatabase" not in name:
            names.append(markup.edit_formulas(name, lambda text: rename_sheets(text, new_name)))
    return [markup.with_attributes(name, localSheetId=index) for name in names]
