"""Capacity scenarios with their plans, from files and from the graph."""
