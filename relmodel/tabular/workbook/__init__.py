"""Reads xlsx, xls and ods files as a spreadsheet shows them. Start at `reader.read_workbook`."""
