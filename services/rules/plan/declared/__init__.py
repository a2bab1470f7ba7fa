"""Rules that hold what a document declares against its layout."""
