import pytest

from railgraph.services.maps.roads import main_roads, road_through
from tests.sketches import sketch


def joints(road):
    return [passage.element.id for passage in road if passage.element.id in ("straight", "round")]


@pytest.mark.parametrize(
    ("passages", "to_signal", "main"),
    [
        ("", "straight", "straight"),
        ("2-1", "straight", "straight"),
        ("1-2", "round", "straight"),
        ("1-2 2-1", "round", "round"),
    ],
)
def test_a_road_keeps_off_forbidden_passages(passages, to_signal, main):
    plan = sketch("E:w S:1 C:straight S:2.21 F:A T:e", "S:1.3 C:round S:2.3")
    plan.elements["1"].attributes["no_passage"] = passages
    assert joints(road_through(plan, plan.elements["A"], {"w"})) == [to_signal]
    assert joints(main_roads(plan)[0]) == [main]
