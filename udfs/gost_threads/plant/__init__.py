"""A plant's tables workbook: how the tables are laid out in it, and reading back the changes."""
