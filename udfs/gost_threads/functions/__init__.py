"""The spreadsheet functions: declared once here, and served to every host from the catalogue."""
