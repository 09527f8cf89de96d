"""Spreadsheets, read as people really save them and written so that text stays text. No framework."""

from training.sheets.grid import MAX_BYTES, MAX_ROWS, Row, Sheet
from training.sheets.reading import is_workbook, read_sheets
from training.sheets.table import Record, Table, heading_key, read_tables
from training.sheets.writing import CSV_TYPE, XLSX_TYPE, Cell, write_csv, write_xlsx

__all__ = [
    "CSV_TYPE",
    "MAX_BYTES",
    "MAX_ROWS",
    "XLSX_TYPE",
    "Cell",
    "Record",
    "Row",
    "Sheet",
    "Table",
    "heading_key",
    "is_workbook",
    "read_sheets",
    "read_tables",
    "write_csv",
    "write_xlsx",
]
