"""The store, through which the other floors use the database."""
