"""The alternation of polarity."""
