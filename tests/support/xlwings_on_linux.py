"""xlwings' real UDF machinery, with only pywin32 and Windows' DLL loaders mocked."""

import ctypes
import datetime
import importlib
import sys
from functools import cache
from unittest import mock

MODULE = "gost_threads.excel.udfs"
MISSING = -2147352572  # how COM passes an omitted argument
_PYWIN32 = (
    "pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone "
    "win32com win32com.client win32com.server win32com.server.dispatcher "
    "win32com.server.policy win32com.server.util"
)


def com_error(number):
    return -2146828288 + number


@cache
def server():
    """The object that VBA's XLPy() returns."""
    import xlwings

    if sys.platform != "win32":
        _mock_windows(xlwings)
    sys.modules.pop(MODULE, None)  # it may have been imported with the idle decorators
    return importlib.import_module("xlwings.com_server").XLPython()


def _mock_windows(xlwings):
    for name in _PYWIN32.split():
        sys.modules[name] = mock.MagicMock(name=name, __file__=name)
    sys.modules["pywintypes"].TimeType = datetime.datetime
    sys.modules["pywintypes"].com_error = type("com_error", (Exception,), {})
    sys.modules["win32com"].server.util.unwrap.side_effect = ValueError  # as for any plain value
    loaders = {name: mock.MagicMock() for name in ("PyDLL", "oledll", "windll")}
    with mock.patch.multiple(ctypes, create=True, **loaders):
        windows, udfs, _ = (
            importlib.import_module(f"xlwings.{n}") for n in ("_xlwindows", "udfs", "com_server")
        )
    xlwings.engines.add(xlwings.Engine(impl=windows.engine))
    xlwings.engines.active = xlwings.engines["excel"]
    xlwings.func, xlwings.arg, xlwings.ret, xlwings.sub = (
        udfs.xlfunc,
        udfs.xlarg,
        udfs.xlret,
        udfs.xlsub,
    )


def call_udf(name, *arguments):
    return server().CallUDF(MODULE, name, arguments)
