"""Rules on any plan."""
