"""Rules that hold a plan to its design brief."""
