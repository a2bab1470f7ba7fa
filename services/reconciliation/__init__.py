"""Pair two plans of one place, and report the few edits that explain their difference."""
