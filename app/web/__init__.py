"""The workbench: a JSON API over the stored graph, and the page that uses it."""
