"""Routes, ways and the parts of a station, from its layout."""
