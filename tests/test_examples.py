from collections import Counter

import pytest

from railgraph.pipeline.files.reading import read
from railgraph.services.circuits.derive import derive_circuits
from railgraph.services.circuits.descriptions import describe
from scripts.make_examples import EXAMPLES, MAP, line_map, region


def test_the_region_is_what_its_script_makes():
    made = dict(region())
    folder = EXAMPLES / "region"
    assert {file.relative_to(folder).as_posix() for file in folder.rglob("*.xml")} == set(made)
    for path, plan in made.items():
        assert read(folder / path).plan == describe(plan, derive_circuits(plan))[0], "run scripts/make_examples.py"


def test_the_map_is_what_its_script_makes():
    assert read(EXAMPLES / "region" / MAP).map == line_map(), "run scripts/make_examples.py"


def test_the_junction_has_every_hard_part():
    plan = read(EXAMPLES / "region/svetloyar/schematic.xml").plan
    kinds = Counter(element.kind for element in plan.elements.values())
    assert [kinds[kind] for kind in ("switch", "double_slip", "diamond", "derailer")] == [40, 1, 1, 5]


@pytest.mark.parametrize("station", sorted(file.stem for file in (EXAMPLES / "sources").glob("*.sps")))
def test_the_plans_of_a_station_share_no_ids(station):
    first, second = (read(EXAMPLES / "region" / station / name).plan for name in ("schematic.xml", "two-rail.xml"))
    assert not first.elements.keys() & second.elements.keys()
