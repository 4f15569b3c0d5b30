"""Links to the add-in of another machine, which make Excel ask about updating on every opening."""

import re

from gost_threads.jobs.recalc.calls import calls_ours, for_host
from gost_threads.jobs.recalc.model import Model
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.package import relationships_part


def mend_links(model: Model, numbers: set[int]) -> None:
    """Drop the numbered links that nothing else needs.

    Formulas and charts name a link by its place in the list, so only those at the end can go.
    One that must stay loses its folder, and Excel looks for it among the open add-ins.
    """
    book, package = model.book, model.book.package
    links = {link.id: link for link in package.relationships(book.part)}
    xml = package.read(book.part)
    references = list(markup.element("externalReference").finditer(xml))
    is_last = True
    for number, reference in reversed(list(enumerate(references, start=1))):
        link = links.get(markup.attributes(reference[1]).get("id", ""))
        is_last = is_last and number in numbers and not _is_used(model, xml, number)
        if link and is_last:
            xml = xml.replace(reference[0], b"")
            package.remove(book.part, link)
        elif link and number in numbers:
            _drop_folder(model, link.target)
    xml = markup.element("externalReferences").sub(
        lambda m: m[0] if m[2] and m[2].strip() else b"", xml
    )
    package.set(book.part, xml)


def _is_used(model: Model, workbook_xml: bytes, number: int) -> bool:
    mark = f"[{number}]"
    formulas = (formula for formula in model.formulas if mark in formula.text)
    return mark.encode() in workbook_xml or any(
        mark in for_host(formula.text, "excel") or (formula.problem and calls_ours(formula.text))
        for formula in formulas
    )


def _drop_folder(model: Model, part: str) -> None:
    package = model.book.package
    for link in package.relationships(part):
        name = re.split(r"[\\/]", link.target)[-1]
        if name.lower().endswith(".xlam"):
            listing = relationships_part(part)
            mended = markup.with_attributes(link.xml, Target=name)
            package.set(listing, package.read(listing).replace(link.xml, mended))
