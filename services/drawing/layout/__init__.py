"""Decide where each track and element of a plan is drawn."""
