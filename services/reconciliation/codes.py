"""What a reconciliation can report."""
