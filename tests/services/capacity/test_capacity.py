"""The figures of throats, parks, humps and lead tracks."""

import json
from random import Random

import pytest
from pytest import approx

from railgraph.model.errors import InputError
from railgraph.model.scenario_results import Flow
from railgraph.reports.capacity.records import as_json
from railgraph.services.findings.wording import word
from tests.services.capacity.runs import assessed, loads, move, scissors, station
from tests.sketches import sketch


def base(plan=None, **table):
    return assessed(plan, **table).variants[0]


@pytest.mark.parametrize(
    ("work", "constant", "printed"),
    [
        (312.2, 18, 0.21),
        (281.9, 0, 0.19),
        (181.8, 0, 0.12),
        (292.2, 0, 0.20),
        (138.6, 0, 0.09),
        (248.3, 14, 0.17),
        (338.5, 17, 0.24),
    ],
)
def test_published_throat_loads(work, constant, printed):
    result = base(moves=[move("Н", "3П", 10, work / 10), move("Н", "IП", 1, constant, constant=True)])
    assert result.utilisation == approx(printed, abs=0.01)
    assert result.utilisation == approx(work / (1440 - constant))


def test_published_capacity_of_47_trains_at_a_utilisation_of_0_214():
    total = base(moves=[move("Н", "3П", 47, 0.214 * 1440 / 47)]).governing.total
    assert total.capacity == approx(219.6, abs=0.05)
    assert (round(total.capacity), round(total.reserve)) == (220, 173)


def test_published_reserve_of_a_hump():
    assert Flow(4464, 7006).reserve_share == approx(0.36, abs=0.005)
    # Only those two figures are published; the interval is chosen to give the first.
    hump = base(humps=[{"name": "h", "trains": 4464 / 62, "cars": 62, "minutes": 0.97 * 1440 * 62 / 7006}]).governing
    assert (round(hump.capacity_cars), round(hump.total.reserve_share, 2)) == (7006, 0.36)


def test_a_move_over_one_diagonal_of_a_scissors_loads_the_other_with_no_groups_entered():
    assert loads(base(scissors(), moves=[move("c", "b", 10, 4)])) == {"14": 40, "20": 40, "10": 40, "18": 40}


def test_the_straight_moves_of_a_scissors_do_not_load_each_other():
    result = base(scissors(), moves=[move("a", "b", 10, 4), move("c", "d", 10, 5), move("a", "d", 2, 3)])
    assert loads(result) == {"10": 46, "20": 46, "14": 56, "18": 56}
    assert result.utilisation == approx(56 / 1440)
    assert set(result.governing.members) == {"14", "18"}


def test_a_scenario_adds_a_group_of_its_own():
    result = base(scissors(), moves=[move("a", "b", 10, 4)], groups=[{"switches": [10, 20], "loads": [14]}])
    assert loads(result) == {"10": 40, "20": 40, "14": 40, "18": 0}


def test_an_element_carries_the_moves_of_all_its_switches():
    moves = [move("a", "b", 10, 4), move("c", "d", 10, 5)]
    result = base(scissors(), moves=moves, elements=[{"switches": [10, 14, 18, 20]}])
    assert max(loads(result).values()) == 50
    assert result.utilisation == approx(90 / 1440)


def test_a_scenario_moves_switches_to_a_throat_of_its_own():
    result = base(moves=[move("Н", "3П", 10, 4)], throats=[{"name": "ladder", "switches": [3], "constant_minutes": 40}])
    assert (result.governing.name.en, result.utilisation) == ("ladder", approx(40 / 1400))


def test_a_throat_worked_by_both_methods():
    moves = [
        move("Н", "3П", {"freight": 20, "local": 4}, 6),
        move("5П", "Н", 16, 4, category="Freight"),
        move("Н", "IП", 10, 3, constant=True, category="passenger"),
    ]
    throat = base(moves=moves, throats=[{"name": "odd", "constant_minutes": 50}]).governing
    utilisation = (24 * 6 + 16 * 4) / (1440 - 10 * 3 - 50)
    assert (throat.utilisation, throat.members) == (approx(utilisation), ("1",))
    assert [(flow.category, flow.approach, flow.demand, flow.capacity) for flow in throat.categories] == [
        ("freight", "Н", 36, approx(36 / utilisation)),
        ("local", "Н", 4, approx(4 / utilisation)),
    ]
    assert throat.direct.capacity == approx(1360 / (208 / 40))


def test_the_direct_method_takes_parallel_moves_one_at_a_time():
    throat = base(scissors(), moves=[move("a", "b", 10, 4), move("c", "d", 10, 4)]).governing
    assert (throat.total.capacity, throat.direct.capacity) == (approx(720), approx(360))


def test_coefficients_have_no_effect_until_given_and_a_part_may_have_its_own():
    moves = [move("Н", "Ч", 36, 4)]
    assert [each.utilisation for each in base(moves=moves).throats] == [approx(0.1)] * 2
    given = base(
        moves=moves, coefficients={"hostile": 0.8, "failures": 0.02}, throats=[{"name": "even", "failures": 0}]
    )
    assert {each.name.en: each.utilisation for each in given.throats} == approx({"odd": 0.1275, "even": 0.125})


@pytest.mark.parametrize(("start", "end"), [("Н", "3П"), ("Н", "Н3"), ("5П", "Ч")])
def test_minutes_from_length_and_speed_leave_out_the_track_where_the_train_stands(start, end):
    (timed,) = base(moves=[move(start, end, 1, length=800, speed=30, extra_minutes=1.5)]).moves
    assert timed.minutes == approx(1.5 + (100 + 40 + 800) / 500)


def test_a_park_worked_out_here_for_want_of_a_published_example():
    flows = {"transit": 20, "transit_minutes": 40, "terminating": 10, "terminating_minutes": 70}
    flows |= {"originating": 10, "originating_minutes": 90, "constant_minutes": 180}
    park = base(parks=[{"name": "park IП", **flows}]).governing
    mean = 0.5 * 40 + 0.25 * 70 + 0.25 * 90
    assert (park.members, mean) == (("3П", "5П"), 60)
    assert park.total.capacity == approx((1440 * 2 - 180) / mean) == 45
    assert (park.total.reserve, park.utilisation) == (approx(5), approx(40 / 45))


def test_a_hump_and_a_lead_track_worked_out_here_for_want_of_published_examples():
    row = {"name": "1", "trains": 40, "minutes": 20, "cars": 60, "constant_minutes": 140}
    hump, lead = base(humps=[row], leads=[row]).parts[-2:]
    assert lead.total.capacity == approx((1440 - 140) / 20) == 65
    assert hump.total.capacity == approx(0.97 * 65)
    assert (hump.capacity_cars, lead.capacity_cars) == (approx(3783), approx(3900))


def test_the_weakest_part_governs_the_station():
    result = base(moves=[move("Н", "3П", 30, 4)], leads=[{"name": "7", "trains": 12, "minutes": 60}])
    assert (result.governing.kind, result.categories[0].capacity) == ("lead", approx(60))


def test_demand_above_capacity_is_a_finding_in_both_languages():
    full = assessed(moves=[move("Н", "3П", 14400, 0.1)], variants=[{"name": "more", "scale": 1.25}])
    (finding,) = full.findings
    assert (finding.code, finding.fails, finding.arguments["variant"]) == ("C101", True, "more")
    assert "odd throat (switches 1, 3) is overloaded: utilisation 1.25" in word(finding)
    assert "нечётная горловина (стрелки 1, 3): перегрузка" in word(finding, "ru")


@pytest.mark.parametrize(("trains", "minutes"), [(0, 5), (5, 0), (1e-320, 1e-320), (1e-6, 1e-6), (1e6, 1e6)])
def test_zero_and_extreme_flows_give_json(trains, minutes):
    result = assessed(
        moves=[move("Н", "3П", trains, minutes)],
        parks=[{"name": "p", "count": 2, "transit": trains, "transit_minutes": minutes}],
        humps=[{"name": "h", "trains": trains, "minutes": minutes, "cars": 50}],
        variants=[{"name": "none", "scale": 0}],
    )
    idle = json.loads(json.dumps(as_json(result), allow_nan=False))["variants"][1]
    assert (idle["utilisation"], idle["governing"], idle["throats"][0]["capacity"]) == (0, None, None)


def test_a_move_with_several_ways_says_which_was_taken_and_via_chooses_another():
    plain, round_about = base(moves=[move("Н", "Ч", 1, 1), move("Н", "Ч", 1, 1, via="5П")]).moves
    assert (plain.ways, plain.spelling) == (3, "1+ 2+")
    assert (round_about.ways, round_about.spelling) == (1, "1− 3− 4− 2−")


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ({"moves": [move("Н", "3П", 1, 1), move("Н9", "3П", 1, 1)]}, r"move 2 \(Н9 → 3П\): .*Н9"),
        ({"moves": [move("3П", "5П", 1, 1)]}, r"move 1 \(3П → 5П\): no way leads"),
        ({"moves": [move("Н", "3П", 1, -4)]}, r"move 1 \(Н → 3П\): minutes cannot be negative \(-4\)"),
        ({"moves": [move("Н", "3П", 1)]}, "has no time"),
        ({"moves": [move("Н", "3П", 1, 4, speed=40, length=800)]}, "gives its time twice"),
        ({"moves": [move("Н", "3П", None, 4)]}, "lacks trains"),
        (
            {"moves": [move("Н", "IП", 10, 5, constant=True), move("Н", "3П", 280, 5, constant=True)]},
            r"move 2 \(Н → 3П\): constant work holds switches 1, 3 for 1450 minutes",
        ),
        ({"throats": [{"name": "odd", "constant_minutes": 1440}]}, r"throat 1 \(odd\): constant work"),
        ({"throats": [{"name": "north"}]}, r"throat 1 \(north\): .*throat"),
        ({"humps": [{"name": "h", "minutes": 9, "constant_minutes": 1500}]}, r"hump 1 \(h\): constant work"),
        ({"parks": [{"name": "p", "count": 2, "constant_minutes": 2900}]}, "each of its 2 tracks"),
        ({"parks": [{"name": "p", "count": 2, "transit": 5}]}, "lacks transit_minutes"),
        ({"parks": [{"name": "p", "tracks": ["3П", "8П"]}]}, r"park 1 \(p\): .*8П"),
        ({"leads": [{"name": "7", "minutes": 9}] * 2}, r"lead 2 \(7\): has the name of an earlier row"),
    ],
)
def test_an_error_names_the_row_and_the_cause(table, message):
    with pytest.raises(InputError, match=message):
        assessed(**table)


def test_a_speed_needs_a_plan_with_lengths():
    with pytest.raises(InputError, match="the plan gives no length"):
        assessed(sketch("E:a S:1 E:b", "S:1.3 E:c"), moves=[move("a", "c", 1, length=500, speed=25)])


def random_work(random, constant_trains=9):
    pairs = [(end, track) for end in ("Н", "Ч") for track in ("IП", "3П", "5П")]
    moves = []
    for number in range(random.randint(2, 8)):
        constant = bool(number) and random.random() < 0.3
        trains, ends = random.randint(1, constant_trains if constant else 60), random.sample(random.choice(pairs), 2)
        category = random.choice(["freight", "local"])
        moves.append(
            move(*ends, trains, random.randint(10, 120) / 10, constant=constant, category=category, name=number)
        )
    return {
        "moves": moves,
        "coefficients": {"hostile": random.choice([1, 0.9]), "failures": random.choice([0, 0.03])},
        "parks": [{"name": "p", "count": 3, "transit": random.randint(1, 50), "transit_minutes": 45}],
        "humps": [{"name": "h", "trains": random.randint(1, 50), "minutes": 14, "constant_minutes": 90}],
    }


def utilisations(result):
    budgets = [
        each for part in result.parts for each in (part.budget, *part.switches.values(), *part.elements.values())
    ]
    return [budget.utilisation for budget in budgets]


@pytest.mark.parametrize("seed", range(15))
def test_more_trains_never_lower_a_utilisation(seed):
    random = Random(seed)
    work = random_work(random)
    variants = [
        {"name": row["name"], "moves": [{"name": row["name"], "trains": row["trains"] + random.randint(1, 9)}]}
        for row in work["moves"]
    ]
    variants.append({"name": "yards", "parks": [{"name": "p", "transit": 60}], "humps": [{"name": "h", "trains": 60}]})
    before, *grown = map(utilisations, assessed(**work, variants=variants).variants)
    for after in grown:
        assert all(new >= old for old, new in zip(before, after, strict=True))
    assert grown[0] != before != grown[-1]


@pytest.mark.parametrize("seed", range(15))
def test_scaling_every_flow_that_is_not_constant_leaves_capacity_unchanged(seed):
    random = Random(seed)
    scale = random.randint(1, 500) / 100
    before, after = assessed(**random_work(random), variants=[{"name": "scaled", "scale": scale}]).variants

    def capacities(result):
        flows = [*result.categories, *(flow for part in result.parts for flow in (part.total, *part.categories))]
        return [flow.capacity for flow in flows] + [throat.direct.capacity for throat in result.throats]

    assert capacities(after) == approx(capacities(before))
    assert after.utilisation == approx(before.utilisation * scale)


def test_the_plan_that_is_given_stays_as_it_is():
    plan = station()
    assessed(plan, variants=[{"name": "v", "edits": [{"close": "5П"}, {"add": "track", "name": "7П", "beside": "3П"}]}])
    assert plan == station()


def test_a_train_that_runs_through_frees_the_first_throat_when_its_tail_has_left_it():
    (result,) = assessed(moves=[move("Н", "Ч", 10, length=500, speed=30, extra_minutes=1)]).variants
    # Switch 1 is 100 m from Н, and Ч is 1,200 m from it. At 30 km/h a train runs 500 m a minute.
    assert (loads(result)["1"], loads(result)["2"]) == approx((10 * (1 + 600 / 500), 10 * (1 + 1700 / 500)))
