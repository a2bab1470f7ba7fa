"""The invented example region that `railgraph demo` audits."""
