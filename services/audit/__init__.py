"""Run the rules and reconcile documents: the audit of one place, with no database."""
