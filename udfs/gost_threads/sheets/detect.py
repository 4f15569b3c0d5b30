"""Telling a file's format by its content: names lie, above all `.xls`."""

import re
import zipfile
from enum import Enum
from pathlib import Path

from gost_threads.messages import files
from gost_threads.sheets.encoding import guess_encoding
from gost_threads.sheets.errors import FileError

MAX_UNPACKED = 4 << 30
MAX_IN_MEMORY = 512 << 20  # for a part or a file that cannot be read as a stream
# Real sheets pack about 10:1. Only a large part that packs far better is taken for a bomb.
_MAX_RATIO = 200
_RATIO_FROM = 100 << 20

_OLE = bytes.fromhex("d0cf11e0a1b11ae1")
_OTHER_FILES = (b"%PDF", b"\x89PNG", b"\xff\xd8\xff", b"{\\rtf", b"Rar!", b"7z\xbc", b"\x1f\x8b")


class Format(Enum):
    XLSX = "xlsx"
    XLSB = "xlsb"
    XLS = "xls"
    ODS = "ods"
    HTML = "HTML"
    XML_2003 = "XML 2003"
    CSV = "CSV"


def detect(path: Path) -> Format:
    if path.is_dir():
        raise FileError(files.IS_FOLDER(path=path))
    try:
        with open(path, "rb") as file:
            head = file.read(1 << 16)
        if head.startswith(b"PK\x03\x04"):
            return _zip_format(path)
        check_size(path, path.stat().st_size, MAX_UNPACKED)
        found = _plain_format(path, head)
        if found is not Format.CSV:
            check_size(path, path.stat().st_size, MAX_IN_MEMORY)
        if found is Format.XLS and "EncryptedPackage".encode("utf-16-le") in path.read_bytes():
            raise FileError(files.ENCRYPTED(path=path))
    except FileNotFoundError:
        raise FileError(files.NOT_FOUND(path=path)) from None
    except OSError as error:
        raise FileError(files.CANNOT_READ(path=path, reason=error.strerror)) from error
    return found


def check_size(path: Path, size: int, limit: int, part: object = files.FILE) -> None:
    if size > limit:
        raise FileError(files.TOO_LARGE(path=path, part=part, size=size >> 20))


def _plain_format(path: Path, head: bytes) -> Format:
    if head.startswith(_OLE):
        return Format.XLS
    text = head.decode(guess_encoding(head), "ignore").lstrip("\ufeff \t\r\n").lower()
    if not text:
        raise FileError(files.EMPTY(path=path))
    if head.startswith(_OTHER_FILES) or "\0" in text.rstrip("\0"):
        raise FileError(files.NOT_A_TABLE(path=path))
    if text.startswith("<"):
        if re.search(r"<(?:\w+:)?workbook[^>]*office:spreadsheet", text):
            return Format.XML_2003
        if re.search(r"<(?:html|table|!doctype html)", text):
            return Format.HTML
        if text.startswith("<?xml"):
            raise FileError(files.NOT_A_TABLE(path=path))
    return Format.CSV


def _zip_format(path: Path) -> Format:
    try:
        with zipfile.ZipFile(path) as archive:
            members = archive.infolist()
            check_size(path, sum(member.file_size for member in members), MAX_UNPACKED)
            for member in members:
                limit = max(_RATIO_FROM, _MAX_RATIO * member.compress_size)
                check_size(path, member.file_size, limit, member.filename)
            if any(member.flag_bits & 1 for member in members):
                raise FileError(files.ENCRYPTED(path=path))
            names = {member.filename.lower().replace("\\", "/") for member in members}
            if {"content.xml", "meta-inf/manifest.xml"} <= names:
                if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                    raise FileError(files.ENCRYPTED(path=path))
                return Format.ODS
    except (zipfile.BadZipFile, KeyError, NotImplementedError) as error:
        raise FileError(files.DAMAGED(path=path, reason=error)) from error
    if "encrypted-package" in names:
        raise FileError(files.ENCRYPTED(path=path))
    if "xl/workbook.bin" in names:
        return Format.XLSB
    if "[content_types].xml" in names and not any(n.startswith(("word/", "ppt/")) for n in names):
        return Format.XLSX
    raise FileError(files.NOT_A_TABLE(path=path))
