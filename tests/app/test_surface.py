"""What the user docs show is pinned, so that it changes only on purpose. RAILGRAPH_PIN=1 rewrites surface.txt."""

import os
from pathlib import Path

import railgraph
from tests.services.placing.yards import drawn, network
from tests.surface import declared, keys_of

PINNED = Path(__file__).parents[1] / "surface.txt"


def assert_pinned(offered, json):
    everything = set(PINNED.read_text("utf-8").splitlines())
    pinned = {line for line in everything if line.startswith("json ") == json}
    if os.environ.get("RAILGRAPH_PIN"):
        PINNED.write_text("".join(f"{line}\n" for line in sorted(everything - pinned | offered)), "utf-8")
        return
    assert sorted(pinned - offered) == [], "programs may rely on these; a break needs its step in CHANGELOG.md"
    assert sorted(offered - pinned) == [], "if these deserve to last, pin them with RAILGRAPH_PIN=1"


def test_commands_flags_names_codes_labels_and_queries_are_kept():
    assert_pinned(declared(), json=False)


def test_json_keys_are_kept(run, graph, line, loop, examples):
    offered = set()

    def ask(command, *arguments):
        answer = run(*command.split(), *arguments, "--format", "json").json
        offered.update(keys_of(answer, f"json {command}: "))
        return answer

    plan, map = examples.parent / "sources" / "vereskovy.sps", examples / "whole-line-map.csv"
    for command in ("circuits", "marks", "marks --whole", "inspect", "routes", "routes --hostile"):
        ask(command, plan)
    ask("tree", loop)
    ask("routes --from Н --to Н3", loop)
    ask("rules")
    Path("island.sps").write_text("schematic station\nT(line) F<(entry) S(1) T\nS(1).diverging T\nT L(9) T\n")
    ask("check", line / "b.sps", "island.sps", "absent.sps")
    ask("reconcile", line / "a.sps", line / "b.sps")
    (line.parent / "net.osm").write_text(network(1).xml(), encoding="utf-8")
    railgraph.write(drawn(1), line.parent / "drawn.sps")
    ask("place", "drawn.sps", "net.osm")
    ask("derive", plan, "two-rail.xml")
    ask("capacity", examples.parent / "scenarios" / "svetloyar.toml")
    ask("map info --sections", map)
    ask("map build", plan, "--output", "built.csv")
    ask("map merge", map, "built.csv", "--output", "merged.csv")
    ask("load", line, map)
    posts = graph("MATCH (p:Post) RETURN p.location.latitude, p.location.longitude ORDER BY p.coordinate LIMIT 2")
    Path("fixes.csv").write_text("lat,lon\n" + "".join(f"{a},{b}\n" for a, b in posts))
    ask("map locate", map, "fixes.csv", "--track", "1")
    run("audit", line, "--format", "json", "--output", "before.json")
    ask("waive", ask("audit", line)["findings"][0]["fingerprint"], "--reason", "agreed")
    ask("audit --baseline", "before.json", line)
    ask("query --list")
    ask("query --cypher", "RETURN 1 AS N")
    ask("remove", "b.sps")
    assert_pinned({line.replace(": .", ": ") for line in offered}, json=True)
