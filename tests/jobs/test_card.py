import io
import re
from xml.etree import ElementTree

import pytest
from PIL import Image

from tests.support.files import ROOT, WORKBOOKS, edit_tables, find_row, load, make_workbook, parts
from tests.support.office import require_calc

HEADINGS = ["Обозначение", "Наименование", "Материал", "Резьба", "Длина резьбы", "Число отверстий"]
MANY = [
    ["К-1", "Корпус", "СЧ20", "M8-6H"],
    *([None, None, None, f"M{d}-6H"] for d in (10, 12, 14, 16, 20)),
]


@pytest.fixture
def card(folder, run):
    def card(rows, *options, finish=lambda book, sheet: None, expect=0):
        source = make_workbook(
            folder / "parts.xlsx", [HEADINGS, *rows], finish, strings_to_formulas=False
        )
        code, card.said = run("card", source, "-o", folder / "cards.xlsx", "--lang", "ru", *options)
        assert code == expect, card.said
        return load(folder / "cards.xlsx") if code < 2 else None

    return card


def lines(sheet):
    """Of the bundled form: the letter, the operation's number and the text of each line in use."""
    rows = (row for row in sheet.values if re.fullmatch(r"[АБОТ]?\d\d", row[0] or ""))
    return [text for row in rows if (text := " ".join(filter(None, [row[0][:-2], row[4], row[5]])))]


def pdf_pages(path):
    return len(re.findall(rb"/Type\s*/Page\b", path.read_bytes()))


def texts(sheet):
    return [value for row in sheet.values for value in row if isinstance(value, str)]


def test_an_external_and_an_internal_thread(card):
    (sheet,) = card(
        [["В-1", "Вал", "Сталь 45", "М20х1,5-6g-LH", 30], [None, None, None, "М10-6Н", "12,5", 4]]
    )
    assert {"В-1", "Вал", "Сталь 45", "Лист 1", "Лист 2", "Листов 2"} <= set(texts(sheet))
    assert lines(sheet) == [
        "А 005 Токарная",
        "Б",
        "О 1. Точить поверхность под резьбу M20×1,5-6g-LH до Ø19,85 -0,12 на длину 30",
        "О 2. Точить фаску ________",
        "О 3. Нарезать резьбу M20×1,5-6g-LH (левая) на длину 30",
        "Т Плашка M20×1,5-6g-LH или резец резьбовой, шаг 1,5",
        "А 010 Сверлильная",
        "Б",
        "О 1. Сверлить 4 отв. Ø8,43 +0,22* под резьбу M10-6H на глубину ________",
        "О 2. Зенковать фаску ________ в 4 отв.",
        "О 3. Нарезать резьбу M10-6H в 4 отв. на глубину 12,5",
        "Т Сверло Ø8,5; зенковка; метчик M10-6H",
        "А 015 Контрольная",
        "Б",
        "О 1. Контролировать резьбу M20×1,5-6g-LH (левая): d = 19,732…19,968; d2 = 18,854…18,994",
        "Т Калибр-кольцо ПР M20×1,5-6g-LH; калибр-кольцо НЕ M20×1,5-6g-LH",
        "О 2. Контролировать резьбу M10-6H в 4 отв.: D1 = 8,376…8,676; D2 = 9,026…9,206",
        "Т Калибр-пробка ПР M10-6H; калибр-пробка НЕ M10-6H",
        "* Размер восстановлен по повреждённой копии стандарта; сверить с ГОСТ",
    ]
    assert (len(sheet.row_breaks), sheet.page_setup.orientation, sheet.page_setup.paperSize) == (
        1,
        "landscape",
        9,
    )


@pytest.mark.parametrize(
    ("row", "part"),
    [
        (["Гайка", "45", "M64"], "Расточить отверстие Ø57,70 +0,60*"),
        (["Шпилька", "ВТ6", "M10"], "уточнить размер Ø9,80 -0,15 на первых 3–5"),
        (["Ось", "45", "M13x1-6g"], "** Размера нет в стандарте"),
        (["Ось", None, "M10-6g"], "материал не указан"),
        (["Плита", "45", "6 отв. М12-6Н глуб. 25"], "в 6 отв. на глубину 25"),
        (["Гайка", "45", "M12-6H/6g"], "метчик M12-6H"),
    ],
)
def test_wording(card, row, part):
    assert part in "\n".join(lines(card([["Д-1", *row]]).active))


def test_no_thread_is_dropped(card):
    rows = [
        ["Д-1", "Опора винта", "Д16Т", "M10"],
        *([None, None, None, text] for text in ("M10-6g", "Tr20x4", "см. чертёж")),
        [None, None, "45", "M8-6H"],
    ]
    written = " ".join(lines(card(rows, expect=1).active))
    for row, reason in enumerate(
        [
            "неизвестно, наружная",
            "подъём витка",
            "трапецеидальная",
            "нет метрической",
            "два материала",
        ],
        start=2,
    ):
        assert re.search(f"стр. {row}, .*{reason}", card.said)
        assert re.search(f"НЕ РЕШЕНО: [^:]*строка {row} списка — [^:]*{reason}", written)


def test_parts_are_gathered(card):
    rows = [
        ["A/1", "Ось", "ВТ6", "M10-6g"],
        [None, None, None, "M12-6g"],
        ["Детали"],
        ["B", "=Ось", None, "M10-6g"],
        ["C", "Шайба", "45", "—"],
        ["A/1", None, None, "M8-6g"],
    ]
    book = card(rows, finish=lambda _, sheet: sheet.merge_range("A2:A3", "A/1"))
    assert book.sheetnames == ["A_1", "B"]
    assert sum("Нарезать" in line for line in lines(book["A_1"])) == 3
    assert "Ø9,85" in lines(book["B"])[2]  # the titanium of the part above does not carry over
    assert [cell.data_type for row in book["B"] for cell in row if cell.value == "=Ось"] == ["s"]
    assert "без карт: C" in card.said


def test_long_text_wraps_and_is_never_cut(card):
    name = " ".join(f"слово{index}" for index in range(60))
    sheet = card([["Д-1", name, "45", "M10-6g"]]).active
    assert name in " ".join(lines(sheet))
    assert max(map(len, lines(sheet))) < 110


def test_a_plant_changes_the_wording(card, folder):
    tables = edit_tables(
        folder / "t.xlsx",
        lambda book: setattr(find_row(book["Wording"], "chamfer")[1], "value", "Снять фаску"),
    )
    assert "О 2. Снять фаску" in lines(
        card([["Д-1", "Ось", "45", "M10-6g"]], "--tables", tables).active
    )
    assert "О 2. Turn the chamfer ________" in lines(
        card([["Д-1", "Ось", "45", "M10-6g"]], "--lang", "en").active
    )


def plant_form(
    path, title="{{ Name }}, лист {{лист}} из {{листов}}", more=lambda book: None, pages_tall=0
):
    def draw(book, sheet):
        logo = io.BytesIO()
        Image.new("RGB", (40, 15), "red").save(logo, "PNG")
        sheet.insert_image("A1", "logo.png", {"image_data": logo})
        sheet.merge_range("B1:C1", title, book.add_format({"border": 2}))
        sheet.set_column("B:C", 45)
        for row in range(1, 21):
            sheet.write(row, 0, "{{line.letter}}{{line.number}}")
            sheet.merge_range(row, 1, row, 2, "{{line.text}}", book.add_format({"bottom": 4}))
        sheet.write_formula("A22", "=LEN(B1)")
        sheet.set_paper(8)
        sheet.fit_to_pages(1, pages_tall)
        sheet.set_header("&L&G", {"image_left": "logo.png", "image_data_left": logo})
        sheet.set_footer("&CЗавод")
        book.add_worksheet("Справка").write_formula("A1", "=BOM!B1")
        more(book)

    return make_workbook(path, [], draw)


def test_a_plants_form_keeps_its_look(card, folder):
    book = card([*MANY, ["К-2", "Ось", "45", "M10-6g"]], "--form", plant_form(folder / "form.xlsx"))
    assert book.sheetnames == ["К-1", "К-2", "Справка"]
    sheet = book["К-1"]
    assert (sheet["B23"].value, sheet["B23"].border.top.style) == ("Корпус, лист 2 из 3", "medium")
    assert (sheet["A2"].value, sheet["B2"].value, sheet["A44"].value) == (
        "А01",
        "005 Сверлильная",
        "=LEN(B23)",
    )
    assert {"B23:C23", "B43:C43"} <= set(map(str, sheet.merged_cells.ranges))
    assert [image.anchor._from.row for image in sheet._images] == [0, 22, 44]
    assert ([each.id for each in sheet.row_breaks.brk], sheet.print_area) == (
        [22, 44],
        "'К-1'!$A$1:$C$66",
    )
    assert (
        sheet.page_setup.paperSize,
        sheet.page_setup.fitToHeight,
        sheet.oddFooter.center.text,
    ) == (8, 0, "Завод")
    assert (len(book["К-2"]._images), book["Справка"]["A1"].value) == (1, "='К-1'!B1")

    content = parts(folder / "cards.xlsx")
    for name, xml in content.items():  # Excel calls a link to a missing part damage
        for link in ElementTree.fromstring(xml) if name.endswith(".rels") else ():
            assert any(each.endswith(link.get("Target").lstrip("./")) for each in content)


def test_a_form_fitted_to_one_page_prints_each_sheet_on_its_own(card, folder):
    require_calc()
    book = card(MANY, "--pdf", "--form", plant_form(folder / "form.xlsx", pages_tall=1))
    assert [sheet["B1"].value for sheet in book][:3] == [
        f"Корпус, лист {n} из 3" for n in (1, 2, 3)
    ]
    assert pdf_pages(folder / "cards.pdf") == 3 + 1  # and the form's other worksheet


def test_later_sheets_may_have_a_worksheet_of_their_own(card, folder):
    def later(book):
        sheet = book.add_worksheet("Далее")
        sheet.set_column("A:A", 90)
        sheet.write_column(0, 0, ["Лист {{sheet}}", *["{{line.text}}"] * 15])

    book = card(MANY, "--form", plant_form(folder / "form.xlsx", more=later))
    assert book.sheetnames == ["К-1", "К-1 (2)", "Справка"]
    assert (book["К-1 (2)"]["A1"].value, book["К-1 (2)"]["A17"].value) == ("Лист 2", "Лист 3")


@pytest.mark.parametrize(
    ("title", "reason"),
    [
        ("{{масса}}", "cell B1: unknown placeholder {{масса}}"),
        ("{{name", "cell B1: unknown"),
        ("{{line.letter}}", "cell B1: the placeholder"),
    ],
)
def test_a_bad_placeholder_is_named_with_its_cell(card, folder, title, reason):
    card(MANY, "--form", plant_form(folder / "form.xlsx", title), "--lang", "en", expect=2)
    assert reason in card.said
    assert not (folder / "cards.xlsx").exists()


def test_form_1_as_released(card):
    """The file is never rebuilt: it stands for the forms that plants have made from ours."""
    sheet = card(MANY, "--form", ROOT / "tests" / "released" / "form-1.xlsx").active
    assert "Т Сверло Ø17,5; зенковка; метчик M20-6H" in lines(sheet)
    assert not any("{{" in text for text in texts(sheet))


def test_the_pdf_has_a_page_for_each_sheet(folder, run):
    require_calc()
    code, said = run(
        "card", WORKBOOKS / "examples" / "parts.xlsx", "-o", folder / "карты.xlsx", "--pdf"
    )
    assert (code, "sheets: 7" in said) == (0, True)
    assert pdf_pages(folder / "карты.pdf") == 7
