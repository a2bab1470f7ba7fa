"""The interlocking table as engineers read it, and a designer's table held against it."""
