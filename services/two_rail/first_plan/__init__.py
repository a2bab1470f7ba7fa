"""Derive a first two-rail plan from a schematic one."""
