"""Small stations, and a way to assess them."""

from railgraph.ingest.scenarios import scenario_from
from railgraph.services.capacity.assessing import assess
from tests.sketches import sketch


def scissors():
    """Two lines, 10–20 and 14–18, with the diagonals 14–20 and 10–18. Joints let the straight moves run together."""
    return sketch(
        "E:a 100 C:j1 20 S:10 50 C:j2 50 S:20.21 20 C:j3 100 E:b",
        "E:c 100 C:j4 20 S:14 50 C:j5 50 S:18.21 20 C:j6 100 E:d",
        "S:10.3 50 X:x.13 4 C:j7 50 S:18.3",
        "S:14.3 50 C:j8 4 X:x.24 50 S:20.3",
    )


def station():
    """A main track I and tracks 3 and 5, between switches 1 and 3 in the west and 4 and 2 in the east."""
    plan = sketch(
        "E:west 900 F:Н C:a 100 S:1 50 C:b F:ЧI.21 900 F:НI C:c 50 S:2.21 100 C:d F:Ч.21 900 E:east",
        "S:1.3 40 S:3 50 C:e F:Ч3.21 850 F:Н3 C:f 50 S:4.21 40 S:2.3",
        "S:3.3 50 C:g F:Ч5.21 850 F:Н5 C:h 50 S:4.3",
        name="Луговая",
    )
    for track in plan.tracks.values():
        track.length = track.length or 0.0
    for signal, name, purpose in (("НI", "IП", "main"), ("Н3", "3П", "receiving"), ("Н5", "5П", "receiving")):
        track = plan.links[signal, 1]
        track.name, track.attributes["purpose"] = name, purpose
    for element in plan.elements.values():
        if element.kind == "signal":
            element.attributes["purpose"] = "entry" if element.id in ("Н", "Ч") else "exit"
    return plan


def move(start, end, trains, minutes=None, **more):
    return {"from": start, "to": end, "trains": trains, "minutes": minutes, **more}


def assessed(plan=None, **table):
    return assess(scenario_from(table), plan or station())


def loads(result):
    """Each switch's minutes of work that grows."""
    return {id: budget.minutes for throat in result.throats for id, budget in throat.switches.items()}
