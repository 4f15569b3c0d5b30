Option Explicit
Option Private Module

' Starts Python through xlwings' DLL. It stands in for xlwings' own module, which takes the
' interpreter and the import path from whichever workbook is active. Here nothing is read from
' a workbook or its folder: all comes from GostThreadsSettings, fixed when this file was built.

#If Win64 Then
    Private Const DLL_NAME As String = "xlwings64-@VERSION@.dll"
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-@VERSION@.dll" (ByRef Result As Variant, ByVal Config As String, ByVal mode As Long) As Long
#Else
    Private Const DLL_NAME As String = "xlwings32-@VERSION@.dll"
    Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-@VERSION@.dll" (ByRef Result As Variant, ByVal Config As String, ByVal mode As Long) As Long
#End If
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal FileName As LongPtr) As LongPtr
Private Declare PtrSafe Function GetShortPathNameW Lib "kernel32" (ByVal LongPath As LongPtr, ByVal ShortPath As LongPtr, ByVal Size As Long) As Long

Private Const START_IF_NEEDED As Long = 1

Public Function XLPy() As Object
    Dim dllPath As String, commandLine As String, server As Variant

    dllPath = DllFolder() & "\" & DLL_NAME
    If LoadLibraryW(StrPtr(dllPath)) = 0 Then Err.Raise 1000, "gost-threads", dllPath
    commandLine = """" & AnsiPath(Interpreter()) & """ " & ServerArguments()
    If XLPyDLLActivateAuto(server, commandLine, START_IF_NEEDED) <> 0 Then
        Err.Raise 1000, "gost-threads", CStr(server)
    End If
    Set XLPy = server
End Function

' The DLL takes the command in the ANSI code page. A path that does not fit it goes in 8.3 form.
Private Function AnsiPath(ByVal longPath As String) As String
    Dim buffer As String, used As Long

    AnsiPath = longPath
    If StrConv(StrConv(longPath, vbFromUnicode), vbUnicode) = longPath Then Exit Function
    buffer = String$(1024, vbNullChar)
    used = GetShortPathNameW(StrPtr(longPath), StrPtr(buffer), Len(buffer))
    If used > 0 And used < Len(buffer) Then AnsiPath = Left$(buffer, used)
End Function
