"""Reconcile a map with plans and surveys."""
