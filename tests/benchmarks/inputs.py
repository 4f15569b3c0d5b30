"""Seeded inputs for the benchmarks."""

import random

from gost_threads.core.sizes import Size
from gost_threads.core.tables import HOLES, shipped
from tests.support.files import make_workbook, parts, write_parts

SIZES = [str(Size(*key)) for key in shipped(HOLES) if 3000 <= key[0] <= 64000]
MATERIALS = ["Сталь 45 ГОСТ 1050-2013", "40Х", "12Х18Н10Т", "Ст3сп", "ЛС59-1"]
BOM_HEADINGS = [
    "Поз.",
    "Обозначение",
    "Наименование",
    "Материал",
    "Кол.",
    "Масса",
    "Цех",
    "Примечание",
]


def item_names(count=2000):
    kinds = [
        "Болт {}-6gх{} ГОСТ 7798-70",
        "Винт {}х{} ГОСТ 1491-80",
        "Гайка {}-6Н исп. {}",
        "Шпилька {}-8gх{}",
        "Шайба {1}.65Г ГОСТ 6402-70",
    ]
    chance, names = random.Random(1), set()
    while len(names) < count:
        names.add(chance.choice(kinds).format(chance.choice(SIZES), chance.randrange(40, 500)))
    return sorted(names)


def write_bom(path, rows):
    """With shared strings and borders, as Excel saves it. Each name has one number and material."""
    chance = random.Random(2)
    items = [
        (f"АБВГ.{index:06}", name, chance.choice(MATERIALS))
        for index, name in enumerate(item_names())
    ]
    lines = (
        [
            row,
            *chance.choice(items),
            chance.randrange(1, 50),
            chance.randrange(9000) / 1000,
            f"Цех {row % 9}",
            "покупное",
        ]
        for row in range(1, rows + 1)
    )
    return make_workbook(
        path,
        [BOM_HEADINGS, *lines],
        lambda book, sheet: sheet.set_column("A:H", 18, book.add_format({"border": 1})),
    )


def write_formulas(path, rows, formula, inputs):
    """With no stored results, so that every cell must be calculated and written."""
    chance = random.Random(3)
    make_workbook(
        path,
        ([chance.choice(inputs), row / 8, formula.format(row=row)] for row in range(1, rows + 1)),
    )
    return write_parts(
        path, {name: xml.replace(b"</f><v>0</v>", b"</f>") for name, xml in parts(path).items()}
    )


def write_parts_list(path, count):
    chance = random.Random(4)
    rows = (
        [f"Д-{part}", "Корпус", "Сталь 45", f"{chance.choice(SIZES)}-{field}"]
        for part in range(count)
        for field in ("6g", "6H", "6H")
    )
    return make_workbook(path, [["Обозначение", "Наименование", "Материал", "Резьба"], *rows])
