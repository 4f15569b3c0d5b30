"""Building the add-in and the macro-enabled template, with no Excel."""

import io
import json
import sys
import tempfile
import zipfile
from dataclasses import asdict
from importlib import metadata
from pathlib import Path
from xml.sax.saxutils import quoteattr

from pyopenvba import ExcelFile

from gost_threads.core.tables import Tables
from gost_threads.excel.modules import Binding, vba_modules
from gost_threads.jobs.template import build_template
from gost_threads.messages import functions
from gost_threads.messages import hosts as words
from gost_threads.sheets.xlsx import markup
from gost_threads.sheets.xlsx.package import CONTENT_TYPES, unzip_parts, zip_parts
from gost_threads.sheets.xlsx.workbook import PLAIN_TYPE, TYPE_WITH_MACROS

ADD_IN = "gost-threads.xlam"
TWIN = "gost-threads.xlsm"
_RIBBON_PART = "customUI/customUI.xml"
_RIBBON_LINK = (
    b'<Relationship Id="rIdRibbon" Target="customUI/customUI.xml"'
    b' Type="http://schemas.microsoft.com/office/2006/relationships/ui/extensibility"/>'
)


def current_binding(language: str, tables: Path | None) -> Binding:
    """This interpreter, and the DLLs that came with its xlwings."""
    xlwings = metadata.distribution("xlwings")
    dlls = [Path(file.locate()).resolve() for file in xlwings.files or () if file.suffix == ".dll"]
    return Binding(
        interpreter=sys.executable,  # not resolved: in a virtual environment that would leave it
        dll_folder=str(dlls[0].parent) if dlls else sys.prefix,
        xlwings_version=xlwings.version,
        language=language,
        tables=str(tables.absolute()) if tables else None,
    )


def build_add_in(binding: Binding) -> bytes:
    with tempfile.TemporaryDirectory(prefix="gost-threads-") as folder:
        path = Path(folder, ADD_IN)
        ExcelFile.create_new(path).close()
        parts = _with_macros(path, binding)
    parts[_RIBBON_PART] = _ribbon(binding.language).encode()
    parts["_rels/.rels"] = markup.append_to(parts["_rels/.rels"], "Relationships", _RIBBON_LINK)
    return _packed(parts, binding)


def build_twin(binding: Binding, tables: Tables) -> bytes:
    """The template with its own copy of the functions, so that it works with no add-in."""
    parts = unzip_parts(io.BytesIO(build_template(binding.language, "excel", tables)))
    parts[CONTENT_TYPES] = parts[CONTENT_TYPES].replace(
        PLAIN_TYPE.encode(), TYPE_WITH_MACROS.encode()
    )
    with tempfile.TemporaryDirectory(prefix="gost-threads-") as folder:
        path = Path(folder, TWIN)
        path.write_bytes(_packed(parts, binding))
        return _packed(_with_macros(path, binding), binding)


def _with_macros(path: Path, binding: Binding) -> dict[str, bytes]:
    with ExcelFile(path) as book:
        project = book.vba_project() if book.has_vba_project() else book.add_vba_project()
        for name, source in vba_modules(binding).items():
            project.add_module(name, source)
        book.save()
    return unzip_parts(path)


def _ribbon(language: str) -> str:
    tab, button, tip = (
        quoteattr(text.render(language))
        for text in (functions.THREADS, words.REFRESH, words.REFRESH_TIP)
    )
    return (
        '<customUI xmlns="http://schemas.microsoft.com/office/2006/01/customui"><ribbon><tabs>'
        f'<tab id="gostThreadsTab" label={tab}><group id="gostThreadsGroup" label="gost-threads">'
        f'<button id="gostThreadsRefresh" label={button} supertip={tip} size="large"'
        ' imageMso="RefreshAll" onAction="GostThreadsRefreshButton"/>'
        "</group></tab></tabs></ribbon></customUI>"
    )


def _packed(parts: dict[str, bytes], binding: Binding) -> bytes:
    """The zip's comment tells `doctor` what the file is bound to. The VBA does not read it."""
    archive = io.BytesIO()
    zip_parts(archive, parts, comment=json.dumps(asdict(binding)).encode())
    return archive.getvalue()


def read_binding(path: Path) -> Binding | None:
    try:
        with zipfile.ZipFile(path) as archive:
            return Binding(**json.loads(archive.comment))
    except (OSError, TypeError, ValueError, zipfile.BadZipFile):
        return None
