"""Circuits, marks, rules and reconciliation: no files and no database."""
