"""Drawings of an on-board map."""
