"""What commands print, laid out as tables, JSON and text."""
