"""The rules that check one plan, in a file for each group."""
