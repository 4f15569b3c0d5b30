"""The hidden sheet that records a tables workbook as it was issued. See `layout`."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from gost_threads.core.tables import Key, shipped
from gost_threads.messages import tables as words
from gost_threads.plant import layout
from gost_threads.plant.entries import Entry


class Issued(NamedTuple):
    sheet: str
    label: str  # the heading over the designations, where the table has them
    headings: dict[str, str]  # by column, keys first
    rows: dict[Key, dict[str, Entry]]


def record_rows(language: str) -> Iterator[tuple[str, str | int]]:
    """The version, then for each table its headings and its rows, as JSON."""
    yield layout.FORMAT_MARK, layout.FORMAT_VERSION
    for table in layout.TABLES:
        about = {
            "sheet": words.SHEETS[table.name][0].render(language),
            "label": words.THREAD.render(language) if layout.is_by_size(table) else "",
            "headings": {
                name: text.render(language) for name, text in layout.headings(table).items()
            },
        }
        yield table.name, json.dumps(about, ensure_ascii=False)
        for key, row in shipped(table).items():
            entries = [key, [cell.value for cell in row.values()]]
            yield table.name, json.dumps(entries, ensure_ascii=False, separators=(",", ":"))


def read_record(rows: Iterable[Sequence[Any]]) -> dict[str, Issued]:
    """By table, from the rows below the version. A damaged record raises LookupError and kin."""
    record: dict[str, Issued] = {}
    for name, text, *_ in rows:
        if name is None:
            continue
        content = json.loads(text)
        if isinstance(content, dict):
            record[name] = Issued(content["sheet"], content["label"], content["headings"], {})
        else:
            key, values = content
            columns = list(record[name].headings)[len(key) :]
            record[name].rows[tuple(key)] = dict(zip(columns, values, strict=True))
    return record
