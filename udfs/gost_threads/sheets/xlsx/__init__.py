""".xlsx and .xlsm, read and patched as bytes: a module per part of the file.

No library saves a user's workbook whole, so we change what we must and copy the rest.
"""
