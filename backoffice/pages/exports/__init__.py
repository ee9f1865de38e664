"""Lists and reports as CSV and XLSX."""
