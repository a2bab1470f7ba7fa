"""PlanPro, the XML in which Deutsche Bahn exchanges interlocking plans."""
