"""Capacity from files and stored stations, and its results as JSON, tables and reports."""
