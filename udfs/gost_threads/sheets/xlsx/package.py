"""The zip of parts, the relationships between them, and writing it again with changes."""

import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple
from urllib.parse import unquote
from xml.parsers import expat

from gost_threads.messages import files
from gost_threads.sheets.detect import MAX_IN_MEMORY, check_size
from gost_threads.sheets.encoding import guess_encoding
from gost_threads.sheets.errors import FileError
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.well_formed import Checker

CONTENT_TYPES = "[Content_Types].xml"
CHUNK = 1 << 19
_STAMP = (1980, 1, 1, 0, 0, 0)
_ZIP64_FROM = 500 << 20  # a part may grow fourfold, and a plain zip entry ends at 2 GB
_DECLARATION = re.compile(rb"""<\?xml[^>]*encoding=["']([\w-]+)""")

# A part's new content: its bytes, or a function that yields them when their turn comes.
Content = bytes | Callable[[], Iterable[bytes]]


class Relationship(NamedTuple):
    id: str
    kind: str  # the last word of its type: "worksheet", "styles", "table"
    target: str  # a part's name, or an address outside the package
    xml: bytes


def relationships_part(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


class Package:
    """Names of parts are matched in any case: 1C writes `SharedStrings.xml`."""

    def __init__(self, archive: zipfile.ZipFile, path: Path) -> None:
        self.path = path
        self._archive = archive
        self._members = {_key(member.filename): member for member in archive.infolist()}
        self._changes: dict[str, tuple[str, Content | None]] = {}

    def __contains__(self, part: str) -> bool:
        key = _key(part)
        return self._changes[key][1] is not None if key in self._changes else key in self._members

    def damaged(self, reason: object) -> FileError:
        return FileError(files.DAMAGED(path=self.path, reason=reason))

    def size(self, part: str) -> int:
        return self._member(part).file_size

    def _member(self, part: str) -> zipfile.ZipInfo:
        if _key(part) not in self._members:
            raise self.damaged(f"{part}: no such part")
        return self._members[_key(part)]

    def _raw_chunks(self, member: zipfile.ZipInfo) -> Iterator[bytes]:
        try:
            with self._archive.open(member) as file:
                while chunk := file.read(CHUNK):
                    yield chunk
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError) as error:
            raise self.damaged(f"{member.filename}: {error}") from error

    def chunks(self, part: str) -> Iterator[bytes]:
        """An XML part as it was in the file, in UTF-8 whatever it was stored in."""
        chunks = self._raw_chunks(self._member(part))
        first = next(chunks, b"")
        declared = _DECLARATION.search(first[:200])
        encoding = declared[1].decode().lower() if declared else guess_encoding(first[:8])
        if encoding not in ("utf-8", "utf8"):
            check_size(self.path, self.size(part), MAX_IN_MEMORY, part)
            try:
                text = (first + b"".join(chunks)).decode(encoding).lstrip("\ufeff")
            except (LookupError, UnicodeError) as error:
                raise self.damaged(f"{part}: {error}") from error
            first = re.sub(r"^<\?xml[^>]*>", '<?xml version="1.0"?>', text).encode()
        if b"<!DOCTYPE" in first[:4096]:  # no spreadsheet writes one; entity bombs need one
            raise self.damaged(f"{part}: DOCTYPE")
        yield first
        yield from chunks

    def read(self, part: str) -> bytes:
        """An XML part, with any bytes that were set for it."""
        _, changed = self._changes.get(_key(part), (part, None))
        if isinstance(changed, bytes):
            return changed
        check_size(self.path, self.size(part), MAX_IN_MEMORY, part)
        return b"".join(self.chunks(part))

    def relationships(self, part: str) -> list[Relationship]:
        listing = relationships_part(part)
        if listing not in self:
            return []
        found = []
        for match in markup.element("Relationship").finditer(self.read(listing)):
            about = markup.attributes(match[1])
            target = about.get("Target", "")
            if about.get("TargetMode") != "External":
                target = posixpath.join(posixpath.dirname(part), target.replace("\\", "/"))
                target = posixpath.normpath(target).lstrip("/")
            kind = about.get("Type", "").rpartition("/")[2]
            found.append(Relationship(about.get("Id", ""), kind, target, match[0]))
        return found

    def related(self, part: str, kind: str) -> list[str]:
        links = self.relationships(part)
        return [link.target for link in links if link.kind == kind and link.target in self]

    def set(self, part: str, content: Content) -> None:
        """Replace or add a part. Parts given as functions are written last, in the order set."""
        self._changes[_key(part)] = part, content

    def remove(self, owner: str, link: Relationship) -> None:
        """Drop a relationship, with the part that it leads to."""
        listing = relationships_part(owner)
        self.set(listing, self.read(listing).replace(link.xml, b""))
        for part in (link.target, relationships_part(link.target)):
            self._changes[_key(part)] = part, None
        self.set_content_type(link.target, None)

    def content_type(self, part: str) -> str | None:
        override = self._override(self.read(CONTENT_TYPES), part)
        return markup.attributes(override[1]).get("ContentType") if override else None

    def set_content_type(self, part: str, content_type: str | None) -> None:
        types = self.read(CONTENT_TYPES)
        if old := self._override(types, part):
            types = markup.splice(types, old, b"")
        self.set(CONTENT_TYPES, types)
        if content_type:
            self.add_content_types({part: content_type})

    def add_content_types(self, by_part: dict[str, str]) -> None:
        types = self.read(CONTENT_TYPES)
        overrides = b"".join(
            markup.with_attributes(b"<Override/>", PartName=f"/{part}", ContentType=kind)
            for part, kind in by_part.items()
        )
        overrides = markup.prefixed(overrides, markup.prefix_of(types))
        self.set(CONTENT_TYPES, markup.append_to(types, "Types", overrides))

    @staticmethod
    def _override(types: bytes, part: str) -> re.Match[bytes] | None:
        for match in markup.element("Override").finditer(types):
            if _key(markup.attributes(match[1]).get("PartName", "")) == _key(part):
                return match
        return None

    def write(self, file: BinaryIO) -> None:
        """Copy every part that was not changed, and check that each changed one is XML."""
        # Level 1 packs a sheet about a quarter worse than the default, in a third of the time.
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            late = {key for key, (_, content) in self._changes.items() if callable(content)}
            early = (key for key in self._members if key not in late)
            for key in dict.fromkeys([*early, *self._changes]):
                member = self._members.get(key)
                name, content = self._changes.get(key, ("", b""))
                if content is None or (member and member.is_dir()):
                    continue
                if member and key not in self._changes:
                    chunks = self._raw_chunks(member)
                else:
                    chunks = self._checked(name, content() if callable(content) else [content])
                is_huge = bool(member and member.file_size > _ZIP64_FROM)
                name = member.filename if member else name
                with archive.open(name, "w", force_zip64=is_huge) as entry:
                    for chunk in chunks:
                        entry.write(chunk)

    def _checked(self, part: str, chunks: Iterable[bytes]) -> Iterator[bytes]:
        checker = Checker()
        try:
            for chunk in chunks:
                checker.feed(chunk)
                yield chunk
            checker.close()
        except expat.ExpatError as error:
            raise self.damaged(f"{part}: {error}") from error


def _key(part: str) -> str:
    return unquote(part).replace("\\", "/").lstrip("/").lower()


def zip_parts(file: BinaryIO, parts: dict[str, bytes], comment: bytes = b"") -> None:
    """A new archive that is the same, byte for byte, each time."""
    with zipfile.ZipFile(file, "w") as archive:
        archive.comment = comment
        for name, content in parts.items():
            member = zipfile.ZipInfo(name, _STAMP)
            member.create_system, member.external_attr = 3, 0o644 << 16
            archive.writestr(member, content, zipfile.ZIP_DEFLATED)


def unzip_parts(file: BinaryIO | Path) -> dict[str, bytes]:
    with zipfile.ZipFile(file) as archive:
        return {name: archive.read(name) for name in archive.namelist()}
