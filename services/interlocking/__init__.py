"""Routes, ways and the conflicts between them."""
