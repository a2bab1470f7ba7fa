"""Plain typed data that every other floor shares."""
