Option Explicit

' What Excel and the user can run.

Public Sub Auto_Open()
    Dim wasSaved As Boolean

    wasSaved = ThisWorkbook.Saved
    ' Excel will not describe the functions of a hidden workbook while no other is open.
    If Not Described() And ThisWorkbook.IsAddin Then
        On Error Resume Next
        ThisWorkbook.IsAddin = False
        Described
        ThisWorkbook.IsAddin = True
    End If
    ThisWorkbook.Saved = wasSaved
End Sub

Public Sub GostThreadsRefresh()
    Reload
    If Workbooks.Count > 0 Then Application.CalculateFull
End Sub

Public Sub GostThreadsRefreshButton(ByVal ribbonControl As Object)
    GostThreadsRefresh
End Sub

Private Function Described() As Boolean
    On Error GoTo failed
    DescribeFunctions
    Described = True
failed:
End Function
