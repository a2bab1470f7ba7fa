"""Rules on how a plan hangs together."""
