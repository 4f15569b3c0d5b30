"""The VBA of a built file, interpreted by pyOpenVBA and calling xlwings' real CallUDF.

Only the module that loads the DLL is replaced: it needs Windows.
"""

from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter._objects import VBAObject, method
from pyopenvba.interpreter._values import EMPTY, VBAArray, VBAErrorValue, error

from tests.support.xlwings_on_linux import com_error, server

STAND_IN = """
Public Python As Object
Public Sub Connect(ByVal given As Object)
    Set Python = given
End Sub
Public Function XLPy() As Object
    Set XLPy = Python
End Function
"""


def modules(path):
    with ExcelFile(path) as book:
        return book.vba_modules()


def through_com(value):
    if isinstance(value, VBAArray) and value.dimensions == 2:
        rows, columns = (range(low, high + 1) for low, high in value.bounds)
        return tuple(tuple(through_com(value.get([r, c])) for c in columns) for r in rows)
    if isinstance(value, VBAArray):
        return tuple(map(through_com, value.items))
    if isinstance(value, VBAErrorValue):
        return com_error(value.number)
    return None if value is EMPTY else float(value) if isinstance(value, int) else value


def into_vba(value):
    if not isinstance(value, list):
        return float(value) if isinstance(value, int) else value
    if not isinstance(value[0], list):
        return VBAArray([(0, len(value) - 1)], items=list(map(into_vba, value)))
    by_column = [into_vba(item) for column in zip(*value, strict=True) for item in column]
    return VBAArray([(0, len(value) - 1), (0, len(value[0]) - 1)], items=by_column)


class Python(VBAObject):
    def __init__(self):
        self.crossings = 0
        self.failures_left = 0

    @method
    def CallUDF(self, script, name, arguments):
        self.crossings += 1
        if self.failures_left:
            self.failures_left -= 1
            raise error(1000, "Python process exited")
        return into_vba(server().CallUDF(script, name, through_com(arguments)))


class Excel:
    def __init__(self, path, edit=str):
        self.app, self.python = ExcelApplication(), Python()
        self.app.add_workbook()
        for name, source in modules(path).items():
            if name.startswith("GostThreads"):
                self.app.add_module(
                    STAND_IN if name.endswith("Bridge") else edit(source), name=name
                )
        self.app.run("Connect", self.python)

    @property
    def messages(self):
        return [prompt for _, prompt, *_ in self.app.interpreter.dialogs]
