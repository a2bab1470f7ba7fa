"""Locate a train on a map."""
