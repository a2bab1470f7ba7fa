from railgraph.model.entry import Place
from railgraph.model.ground import Ground
from railgraph.model.plan import PlaceKind, Plan
from railgraph.services.network.gazetteer import Gazetteer


def keys(*plans, known=()):
    gazetteer = Gazetteer(known)
    return [gazetteer.place_of(plan, f"{number}.file", None).key for number, plan in enumerate(plans)]


def test_a_station_that_was_renamed_does_not_take_in_one_of_its_old_name():
    renamed = Place(PlaceKind.STATION, "station:name:ash", "Oak", "123")
    first, second = keys(Plan(name="Ash"), Plan(name="Ash"), known=[renamed])
    assert first == second != renamed.key


def test_a_surveyed_station_is_itself_whether_or_not_the_extract_holds_its_namesake():
    here, far = Ground(56, 60), Ground(57, 60)
    plans = [Plan(name="41 км", location=here), Plan(name="41 км (56.000N 60.000E)", location=here)]
    for order in (plans, plans[::-1]):
        first, second, third = keys(*order, Plan(name="41 км", location=far))
        assert first == second != third


def test_a_plan_with_no_name_is_called_by_its_ground_and_joins_only_what_lies_there():
    here, beside, next_station = Ground(53, 6), Ground(53.0005, 6), Ground(53.015, 6)
    assert Gazetteer().place_of(Plan(location=here), "design.zip", None).name == "53.000N 6.000E"
    plans = Plan(location=here), Plan(location=beside), Plan(name="Ash", location=here), Plan(location=next_station)
    first, revised, surveyed, other = keys(*plans)
    assert first == revised == surveyed != other
