"""Variants of a scenario, and a flow along several stations."""

import pytest
from pytest import approx

from railgraph.ingest.scenarios import scenario_from
from railgraph.model.errors import InputError
from railgraph.model.scenario import MoveRow
from railgraph.services.capacity.assessing import assess
from railgraph.services.capacity.lines import assess_line, with_through_flow
from railgraph.services.capacity.template import template
from railgraph.services.capacity.titles import part_title
from railgraph.services.circuits.derive import derive_circuits
from tests.services.capacity.runs import assessed, loads, move, scissors, station
from tests.sketches import sketch

PARK = {"name": "park IП", "transit": 20, "transit_minutes": 60}


def variant(work, plan=None, **changes):
    return assessed(plan, **work, variants=[{"name": "v", **changes}]).variants[1]


def test_a_variant_changes_rows_by_name_or_by_their_ends_and_adds_others():
    work = {"moves": [move("Н", "3П", 10, 4, name="in"), move("3П", "Ч", 10, 3), move("Н", "IП", 5, 2, constant=True)]}
    changes = [{"name": "IN", "trains": 7}, {"from": "3П", "to": "Ч", "minutes": 5}, move("Ч", "5П", 1, 9)]
    result = variant(work, scale=2, moves=changes)
    assert [(each.row.trains, each.minutes) for each in result.moves] == [(7, 4), (20, 5), (5, 2), (1, 9)]


def test_a_variant_times_a_move_in_the_other_manner():
    assert (
        variant({"moves": [move("Н", "3П", 1, length=800, speed=30)]}, moves=[move("Н", "3П", 1, 7)]).moves[0].minutes
        == 7
    )
    assert variant({"moves": [move("Н", "3П", 1, 7)]}, moves=[move("Н", "3П", 1, length=800, speed=30)]).moves[0].run


def test_a_variant_routes_a_move_another_way():
    work = {"moves": [move("Н", "Ч", 10, 4, name="m")]}
    assert loads(variant(work, moves=[{"name": "m", "via": ["3П"]}])) == dict.fromkeys("1234", 40)


def test_a_move_with_no_trains_lapses_when_its_way_is_closed():
    work, edits = {"moves": [move("Н", "3П", 10, 4), move("Н", "5П", 10, 4)]}, [{"close": ["3П"]}]
    result = variant(work, edits=edits, moves=[move("Н", "3П", 0)])
    assert [each.row.end for each in result.moves] == ["5П"]
    with pytest.raises(InputError, match="closed"):
        variant(work, edits=edits)
    with pytest.raises(InputError, match="9П"):
        variant(work, edits=edits, moves=[move("Н", "3П", 0), move("Н", "9П", 0, 4)])


def test_closing_a_track_sends_trains_round_it():
    assert (
        variant({"moves": [move("Н", "Ч", 10, 4)]}, edits=[{"close": ["IП", "3П"]}]).moves[0].spelling == "1− 3− 4− 2−"
    )


@pytest.mark.parametrize(
    ("park", "edit", "tracks"),
    [
        (PARK, {"close": "5П"}, {"3П"}),
        (PARK, {"close": "IП"}, {"3П", "5П"}),
        (PARK | {"tracks": ["3П", "5П"]}, {"close": "3П"}, {"5П"}),
        (PARK, {"add": "track", "name": "7П", "beside": "5П"}, {"3П", "5П", "7П"}),
    ],
)
def test_a_park_gains_and_loses_tracks_with_the_scheme(park, edit, tracks):
    result = variant({"parks": [park]}, edits=[edit]).governing
    assert (set(result.members), result.total.capacity) == (tracks, approx(24 * len(tracks)))


def test_a_new_crossover_and_a_new_switch_carry_moves():
    plan = sketch("E:a 99 C:j 200 C:k 99 S:1.21 99 E:b", "E:c 99 C:l 200 C:m 99 S:1.3")
    edits = [
        {"add": "crossover", "from": ["j", "k"], "to": ["l", "m"], "switches": [5, 7]},
        {"add": "switch", "name": 9, "from": ["c", "l"]},
    ]
    with pytest.raises(InputError, match="no way leads"):
        assessed(plan, moves=[move("a", "m", 10, 4)])
    result = variant({}, plan, edits=edits, moves=[move("a", "m", 10, 4), move("c", "m", 1, 1)])
    assert [each.spelling for each in result.moves] == ["5− 7−", "9+ 7+"]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"edits": [{"close": "3П"}]}, r"move 1 \(in\), in variant “v”: no way leads"),
        ({"edits": [{"close": "9П"}]}, r"variant 1 \(v\), edit 1: .*9П"),
        ({"edits": [{"close": "5П", "add": "track", "name": "7П"}]}, "close cannot go with a new track"),
        ({"edits": [{"add": "crossover", "from": ["a"], "to": ["b", "c"]}]}, "goes between two elements"),
        ({"edits": [{"name": "7П"}]}, "neither closes nor adds"),
        ({"moves": [{"name": "inn", "trains": 4}]}, r"changes no row of the scenario.*\nDid you mean in\?"),
    ],
)
def test_an_error_in_a_variant_names_it(changes, message):
    with pytest.raises(InputError, match=message):
        variant({"moves": [move("Н", "3П", 10, 4, name="in")]}, **changes)


def stopping(name, minutes, **more):
    moves = [move("Н", "3П", 30, minutes, category="freight"), move("3П", "Ч", 30, 4, category="freight")]
    moves.append(move("Ч", "Н", 20, 3, category="local"))
    return assess(scenario_from({"moves": moves, **more}), station(), station=name)


def test_the_station_with_the_least_room_limits_a_line():
    stations = [stopping("A", 5), stopping("B", 10, variants=[{"name": "faster", "moves": [move("Н", "3П", 30, 4)]}])]
    as_it_stands, faster = assess_line(stations, "freight").variants
    assert [room.more for room in as_it_stands.rooms] == [(1440 - 60 - 150) // 5, (1440 - 60 - 300) // 10]
    assert (as_it_stands.limiting.station, as_it_stands.limiting.demand, faster.limiting.station) == ("B", 30, "A")


@pytest.mark.parametrize("category", ["freight", None])
def test_the_trains_that_are_said_to_fit_do_and_one_more_does_not(category):
    room = assess_line([stopping("A", 7)], category).variants[0].limiting

    def grown(more):
        scale = 1 + more / room.demand
        moves = [move("Н", "3П", 30 * scale), move("3П", "Ч", 30 * scale)]
        change = {"moves": moves} if category else {"scale": scale}
        return stopping("A", 7, variants=[{"name": "v", **change}]).findings

    assert not grown(room.more)
    assert grown(room.more + 1)


@pytest.mark.parametrize(("category", "limit"), [(None, "park"), ("freight", "park"), ("local", "throat")])
def test_a_park_grows_with_the_flow_unless_it_is_of_another_category(category, limit):
    line = assess_line([stopping("A", 5, parks=[PARK | {"category": category}])], "freight")
    assert line.variants[0].limiting.part.kind == limit


def test_a_through_flow_runs_between_the_ends_that_face_the_neighbours():
    plan = scissors()
    for end, towards in zip("abcd", ("North", "East", "South", "West"), strict=True):
        plan.elements[end].attributes |= {"type": "line", "towards": towards}
    flow = MoveRow(category="through", trains=0, minutes=6)
    own = scenario_from({"moves": [move("a", "b", 40, 6)]})
    scenario = with_through_flow(own, plan, derive_circuits(plan), (["south"], ["East"]), flow)
    result = assess(scenario, plan)
    assert result.variants[0].moves[-1].spelling == "14− 20−"
    assert assess_line([result], "through", through=True).variants[0].limiting.more == 200
    with pytest.raises(InputError, match="no way leads through the station"):
        with_through_flow(own, plan, derive_circuits(plan), (["South"], ["North"]), flow)


def test_a_through_flow_starts_from_a_track_at_a_terminus_and_passes_a_halt_freely():
    def through(plan):
        plan.elements["out"].attributes |= {"type": "line", "towards": "East"}
        flow = MoveRow(category="through", trains=0, minutes=6)
        scenario = with_through_flow(scenario_from({}), plan, derive_circuits(plan), ([], ["East"]), flow)
        return assess_line([assess(scenario, plan)], "through", through=True).variants[0].rooms[0].more

    assert through(sketch("E:out 500 S:1 600 T:a", "S:1.3 600 T:b")) == 240
    assert through(sketch("E:out 500 E:in")) is None


def test_a_variant_parts_a_flow_into_categories():
    work = {"moves": [move("Н", "3П", 10, 4, category="all")]}
    assert variant(work, moves=[move("Н", "3П", {"a": 1, "b": 2})]).moves[0].row.flows == {"a": 1, "b": 2}


@pytest.mark.parametrize("plan", [station(), scissors(), sketch("T:a S:1 T:b", "S:1.3 T:c")])
def test_a_template_has_moves_over_every_switch_and_runs_as_it_is(plan):
    result = assess(template(plan), plan).variants[0]
    assert {id for each in result.moves for id in each.way.switches} == set(result.labels)
    assert result.governing is None


def test_a_lead_track_that_is_called_a_track_is_not_called_so_twice():
    lead = assessed(leads=[{"name": "track 24", "minutes": 30}]).variants[0].parts[-1]
    assert part_title(lead) == ("lead track 24", "вытяжной путь 24")
