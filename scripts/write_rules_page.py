"""Write docs/rules.md from the rules themselves."""

from pathlib import Path

from railgraph.reports.rulebook import rules_page

if __name__ == "__main__":
    (Path(__file__).resolve().parents[1] / "docs" / "rules.md").write_text(rules_page(), encoding="utf-8")
