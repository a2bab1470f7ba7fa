"""An invented passing loop with a whole design: zones, routes, overlaps, flank protection and sections."""

from railgraph.model.items import Flank, Overlap, Route, Section, SectionEnd
from railgraph.model.zones import Zone, ZoneKind, tidied
from tests.sketches import sketch


def designed_loop():
    plan = sketch(
        "E:west 300 F:A 5 C:a 60 S:1 40 C:b 850 F:N1 5 C:c 40 S:2.21 60 C:d 5 F:B.21 300 E:east",
        "S:1.3 45 C:e 400 S:3.21 440 F:N2 5 C:f 45 S:2.3",
        "S:3.3 30 D:catch 200 T:stop",
    )
    for number, track in enumerate(plan.tracks.values()):
        speed = 100.0 if number < 10 else 40.0
        track.zones = (Zone(ZoneKind.GRADIENT, 0.0, track.length, 2.5), Zone(ZoneKind.SPEED, 0.0, track.length, speed))
    main = plan.links["b", 2]
    main.zones = tidied([*main.zones, Zone(ZoneKind.PLATFORM, 100.0, 400.0, 550.0, -1, "1")])
    siding = plan.links["stop", 1]
    siding.zones = tidied([*siding.zones, Zone(ZoneKind.SPEED, 0.0, 200.0, 15.0, -1, "freight")])
    train = {"purpose": "train"}
    plan.add(Overlap("over", "N1", "d", {"2": "straight"}, attributes={"length": 105.0}))
    plan.add(Route("r1", "A", "N1", {"1": "straight"}, ("over",), attributes=dict(train)))
    plan.add(Route("r2", "A", "N2", {"1": "diverging", "3": "straight"}, attributes=dict(train)))
    plan.add(Route("r3", "N1", "east", {"2": "straight"}, attributes={"purpose": "shunting"}))
    plan.add(Flank("f1", "3", "straight", {"catch": ""}))
    plan.add(Flank("f2", "2", "straight", {"N2": "", "3": "diverging"}))
    for id, bounds in (("s1", "abe"), ("s2", "bc"), ("s3", "cdf")):
        plan.add(Section(id, ends=tuple(SectionEnd(f"{id}{bound}", bound) for bound in bounds)))
    return plan
