Option Explicit
Option Private Module

' What every function does: look in the cache, cross into Python once, and make real errors.

Private Const UDF_MODULE As String = "gost_threads.excel.udfs"
Private Const CACHE_LIMIT As Long = 20000

Private answers As Object ' a Scripting.Dictionary, which keeps 6g and 6G apart; a Collection would not
Private server As Object
Private hasFailed As Boolean

' An argument as plain data: a whole range becomes one array.
Public Function Plain(Optional ByVal argument As Variant) As Variant
    If IsMissing(argument) Then
        Plain = Empty
    ElseIf IsObject(argument) Then
        Plain = argument.Value2
    Else
        Plain = argument
    End If
End Function

Public Function Answer(ByVal functionName As String, ByVal arguments As Variant) As Variant
    Dim cacheKey As String, reply As Variant, i As Long, isSingle As Boolean

    isSingle = True
    For i = LBound(arguments) To UBound(arguments)
        If IsArray(arguments(i)) Then isSingle = False
    Next i
    If isSingle Then
        cacheKey = functionName
        For i = LBound(arguments) To UBound(arguments)
            If IsError(arguments(i)) Then
                Answer = arguments(i)
                Exit Function
            End If
            cacheKey = cacheKey & "|" & VarType(arguments(i)) & ":" & Len(CStr(arguments(i))) & ":" & CStr(arguments(i))
        Next i
        ' A blank thread; also how Excel probes a function whose inputs are not yet calculated.
        If IsEmpty(arguments(LBound(arguments))) Then
            Answer = ""
            Exit Function
        End If
        If answers Is Nothing Then Set answers = CreateObject("Scripting.Dictionary")
        If answers.Exists(cacheKey) Then
            Answer = answers.Item(cacheKey)
            Exit Function
        End If
    End If

    If Not Cross(functionName, arguments, reply) Then
        Answer = CVErr(2015)
        Exit Function
    End If
    reply = WithErrors(reply)
    If isSingle Then
        If answers.Count >= CACHE_LIMIT Then answers.RemoveAll
        answers.Add cacheKey, reply
    End If
    Answer = reply
End Function

' Forgets all answers and any failure, and rereads the tables.
Public Sub Reload()
    Dim problem As Variant

    Set answers = Nothing
    hasFailed = False
    If Cross("GostThreadsReload", Array(), problem) Then
        If Len(problem & "") > 0 Then MsgBox problem, vbExclamation, "gost-threads"
    End If
End Sub

' After one failure and one message, nothing is tried again until Reload.
Private Function Cross(ByVal functionName As String, ByVal arguments As Variant, ByRef reply As Variant) As Boolean
    Dim reason As String, wasRunning As Boolean, isDone As Boolean

    If hasFailed Then Exit Function
    wasRunning = Not server Is Nothing
    isDone = TryCall(functionName, arguments, reply, reason)
    ' Python may have been closed since the last call, and deserves one new start.
    If wasRunning And Not isDone Then isDone = TryCall(functionName, arguments, reply, reason)
    Cross = isDone
    If Not isDone Then
        hasFailed = True
        MsgBox FailureText() & vbLf & vbLf & Right$(reason, 300), vbExclamation, "gost-threads"
    End If
End Function

Private Function TryCall(ByVal functionName As String, ByVal arguments As Variant, ByRef reply As Variant, ByRef reason As String) As Boolean
    On Error GoTo failed
    If server Is Nothing Then Set server = XLPy()
    reply = server.CallUDF(UDF_MODULE, functionName, arguments)
    TryCall = True
    Exit Function
failed:
    reason = Err.Description
    Set server = Nothing
End Function

' xlwings hands back one value, one row, or a table.
Private Function WithErrors(ByVal reply As Variant) As Variant
    Dim i As Long, j As Long

    If Not IsArray(reply) Then
        reply = CellValue(reply)
    ElseIf IsTable(reply) Then
        For i = LBound(reply, 1) To UBound(reply, 1)
            For j = LBound(reply, 2) To UBound(reply, 2)
                reply(i, j) = CellValue(reply(i, j))
            Next j
        Next i
    Else
        For i = LBound(reply) To UBound(reply)
            reply(i) = CellValue(reply(i))
        Next i
    End If
    WithErrors = reply
End Function

Private Function IsTable(ByRef reply As Variant) As Boolean
    On Error Resume Next
    IsTable = UBound(reply, 2) >= LBound(reply, 2)
End Function

Private Function CellValue(ByVal given As Variant) As Variant
    CellValue = given
    If IsEmpty(given) Or IsNull(given) Then
        CellValue = ""
    ElseIf VarType(given) = vbString Then
        If ErrorNumber(CStr(given)) <> 0 Then CellValue = CVErr(ErrorNumber(CStr(given)))
    End If
End Function

' VBA source is not Unicode, so other text is spelt as four hexadecimal digits a character.
Public Function FromHex(ByVal digits As String) As String
    Dim i As Long, decoded As String

    For i = 1 To Len(digits) Step 4
        decoded = decoded & ChrW(CLng("&H" & Mid$(digits, i, 4)))
    Next i
    FromHex = decoded
End Function
