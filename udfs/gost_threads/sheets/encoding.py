"""The encodings of Russian text files."""

import codecs
import re
from pathlib import Path

_BOMS = (
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_RUSSIAN = re.compile("[А-яЁё№«»–—]")
_TIMES = re.compile("[0-9]х[0-9]")
# What our own words need, and the 8-bit code pages lack.
_PLAINER = {"×": "x", "Ø": "D", "µ": "u", "…": "...", "—": "-", "–": "-", "«": '"', "»": '"'}


def _plainer(error: UnicodeError) -> tuple[str | bytes, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    if "\udc80" <= character <= "\udcff":  # a byte that would not decode goes back as it came
        return bytes([ord(character) - 0xDC00]), error.start + 1
    return _PLAINER.get(character, "?"), error.start + 1


# An error handler for `encode`.
PLAINER = "gost_threads.plainer"
codecs.register_error(PLAINER, _plainer)


def guess_encoding(sample: bytes) -> str:
    """A codec that leaves any byte-order mark in the text.

    >>> [guess_encoding("Болт М10".encode(name)) for name in ("utf-8", "cp1251", "cp866")]
    ['utf-8', 'cp1251', 'cp866']
    """
    for mark, name in _BOMS:
        if sample.startswith(mark):
            return name
    # UTF-16 with no mark: every other byte of Latin or Cyrillic text is 0 or 4.
    for name, high in (("utf-16-le", sample[1:2000:2]), ("utf-16-be", sample[0:2000:2])):
        if high and high.count(0) + high.count(4) > 0.8 * len(high):
            return name
    text = codecs.getincrementaldecoder("utf-8")("replace").decode(sample)
    broken = text.count("\ufffd")
    if not broken or len(_RUSSIAN.findall(text)) > 10 * broken:
        return "utf-8"
    return max(("cp1251", "cp866"), key=lambda name: _russianness(sample.decode(name, "replace")))


def _russianness(text: str) -> int:
    # The х of "10х1" in cp866 is a Russian letter in cp1251 too, so it gets a vote of its own.
    return len(_RUSSIAN.findall(text)) + len(_TIMES.findall(text))


def file_encoding(path: Path) -> str:
    """As `guess_encoding`, from the first stretch that is not plain ASCII; or "ascii"."""
    with open(path, "rb") as file:
        while chunk := file.read(1 << 18):
            if not chunk.isascii() or b"\0" in chunk:
                return guess_encoding(chunk + file.read(1 << 16))
    return "ascii"


def mend_code_page(text: str) -> str:
    """Excel 95 files name no code page, so their cp1251 is read as Western letters.

    >>> mend_code_page("Áîëò Ì10"), mend_code_page("Müller M10×1")
    ('Болт М10', 'Müller M10×1')
    """
    if text.isascii() or not re.search("[À-ÖÙ-öù-ÿ]{3}|Ì ?[0-9]|[0-9]õ[0-9]|^[0-9]+[À-Ö]", text):
        return text
    try:
        return text.encode("cp1252").decode("cp1251")
    except UnicodeError:
        return text
