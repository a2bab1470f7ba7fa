"""Capacity as JSON, tables and reports."""
