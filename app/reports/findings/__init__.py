"""Findings as one HTML page, or as the XLSX list that goes back to the designer."""
