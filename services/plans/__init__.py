"""A plan with all that follows from it."""
