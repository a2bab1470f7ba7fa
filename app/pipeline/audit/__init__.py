"""Audit what is stored, and keep the results in the graph."""
