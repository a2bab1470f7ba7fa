"""Bytes to the model and back, one subpackage a format."""
