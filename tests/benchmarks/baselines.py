"""What `bom` is compared with: `python baselines.py openpyxl|zip SOURCE TARGET`."""

import sys
import zipfile


def with_openpyxl(source, target):
    """Load, append ten cells to each row, save. It looks nothing up, which flatters it."""
    import openpyxl

    book = openpyxl.load_workbook(source)
    results = ["M10-6g", 9.968, 9.732, 8.994, 8.862, 9.85, -0.12, 8.5, "table", "OK"]
    sheet = book.active
    for row in range(1, sheet.max_row + 1):
        for column, value in enumerate(results, start=9):
            sheet.cell(row, column, value)
    book.save(target)


def with_zip(source, target):
    """The floor: unzip, and zip again at the level that `bom` uses."""
    with (
        zipfile.ZipFile(source) as old,
        zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as new,
    ):
        for name in old.namelist():
            with old.open(name) as reading, new.open(name, "w") as writing:
                while chunk := reading.read(1 << 19):
                    writing.write(chunk)


if __name__ == "__main__":
    {"openpyxl": with_openpyxl, "zip": with_zip}[sys.argv[1]](*sys.argv[2:])
