"""No load destroys another document, and a folder that has moved is still its region."""

import shutil

import pytest

from railgraph.model.errors import InputError
from tests.app.conftest import LOOP
from tests.app.pipeline.load.test_archives import packed
from tests.app.pipeline.load.test_loading import paths, results, write
from tests.app.uploading import load_uploads

WAIVING = b'[[waivers]]\nfingerprint = "v1-0000000000000000"\nreason = "Agreed"\n'
YARD = "schematic station(Горка)\nT(line) L(700) F>(М1, shunting) C L(350) T(buffer)\n".encode()


def plan(name, useful=900):
    return LOOP.replace("Разъезд", name).replace("L(900)", f"L({useful})").encode()


def stations(store):
    return {document.path: document.places[0].name for document in store.documents()}


def load(run, *arguments):
    return results(run("load", *arguments, "--format", "json"))


@pytest.mark.parametrize("settings", [b"", b"# south\n"])
def test_a_folder_of_the_same_name_replaces_nothing(settings, run, graph, store, tmp_path):
    write(tmp_path / "north/plans", {"a.sps": plan("Ольха"), "b.sps": plan("Бор"), "railgraph.toml": WAIVING})
    write(tmp_path / "south/plans", {"a.sps": plan("Юг")} | ({"railgraph.toml": settings} if settings else {}))
    run("load", "north/plans")
    answer = run("load", "south/plans", "--prune")
    assert answer.status == 2
    assert all(word in answer.err for word in ("south/plans", "north/plans", "--region"))
    assert stations(store) == {"a.sps": "Ольха", "b.sps": "Бор"}
    assert (store.settings("plans"), len(store.waivers("plans"))) == (WAIVING.decode(), 1)


def test_a_folder_that_shares_one_border_station_prunes_only_its_own(run, graph, store, tmp_path):
    write(tmp_path / "north/plans", {"a.sps": plan("А"), "edge.sps": plan("Край"), "railgraph.toml": WAIVING})
    write(tmp_path / "south/plans", {"s.sps": plan("Юг"), "t.sps": plan("Тын"), "edge.sps": plan("Край")})
    for folder in ("north", "south", "south"):
        assert run("load", f"{folder}/plans", "--prune").status == 0
    (tmp_path / "south/plans/t.sps").unlink()
    run("load", "south/plans", "--prune")
    assert (paths(store), len(store.waivers("plans"))) == (["a.sps", "edge.sps", "s.sps"], 1)


@pytest.mark.parametrize("together", [False, True])
def test_lone_files_of_one_name_are_both_kept_and_each_is_found_again(together, run, graph, store, tmp_path):
    write(tmp_path / "p", {"one/schematic.sps": plan("Ольха"), "two/schematic.sps": plan("Бор")})
    files = ["p/one/schematic.sps", "p/two/schematic.sps"]
    for given in [files] if together else [files[:1], files[1:]]:
        assert set(load(run, *given, "--region", "R").values()) == {"new"}
    assert stations(store) == {"schematic.sps": "Ольха", "two/schematic.sps": "Бор"}
    write(tmp_path, {"p/two/schematic.sps": plan("Бор", 950), "mail/schematic.sps": plan("Бор", 980)})
    for file in (files[1], "mail/schematic.sps"):
        assert load(run, file, "--region", "R") == {"two/schematic.sps": "replaced"}


def test_one_of_two_folders_of_a_region_prunes_only_itself(run, graph, store, tmp_path):
    write(tmp_path / "w", {"east/a.sps": plan("А"), "east/b.sps": plan("Б"), "west/c.sps": plan("В")})
    run("load", "w/east", "w/west", "--region", "W")
    (tmp_path / "w/east/b.sps").unlink()
    assert load(run, "w/east", "--region", "W", "--prune") == {"a.sps": "unchanged", "b.sps": "pruned"}
    assert paths(store) == ["a.sps", "c.sps"]


@pytest.mark.parametrize("carry", [shutil.move, shutil.copytree])
@pytest.mark.parametrize("edited", ["a", "abc"])
def test_a_moved_or_cloned_folder_is_the_same_region(carry, edited, run, graph, store, tmp_path):
    write(tmp_path / "old/plans", {f"{name}.sps": plan(name) for name in "abcd"} | {"railgraph.toml": WAIVING})
    run("load", "old/plans")
    folder = tmp_path / "new/plans"
    carry(tmp_path / "old/plans", folder)
    write(folder, {f"{name}.sps": plan(name, 950) for name in edited} | {"railgraph.toml": b"# none\n"})
    (folder / "d.sps").unlink()
    assert load(run, folder) == {f"{name}.sps": "replaced" if name in edited else "unchanged" for name in "abc"}
    assert (store.settings("plans"), store.waivers("plans")) == ("# none\n", [])
    assert load(run, folder, "--prune")["d.sps"] == "pruned"


def test_next_years_archive_prunes_what_it_lacks(run, graph, store, tmp_path):
    for name, kept in (("2025.zip", "abc"), ("2026.zip", "ab")):
        (tmp_path / name).write_bytes(packed({f"plans/{station}.sps": plan(station) for station in kept}))
        run("load", name, "--prune")
    assert paths(store) == ["a.sps", "b.sps"]


def test_a_file_saved_over_with_another_station_is_refused_unless_pruning(run, graph, store, tmp_path):
    run("load", write(tmp_path / "plans", {"a.sps": plan("Ольхва")}))
    assert load(run, write(tmp_path / "plans", {"a.sps": plan("Ольха")})) == {"a.sps": "replaced"}
    answer = run("load", write(tmp_path / "plans", {"a.sps": YARD}))
    assert (answer.status, stations(store)) == (2, {"a.sps": "Ольха"})
    assert "is no revision of a.sps of the region plans (Ольха)" in answer.err
    summary = run("load", "plans", "--prune", "--format", "json").json["summary"]
    assert (summary["new"], summary["pruned"], stations(store)) == (1, 1, {"a.sps": "Горка"})


def test_a_renamed_or_converted_file_takes_the_place_of_its_document(run, graph, store, tmp_path):
    folder = write(tmp_path / "plans", {"a.sps": plan("А"), "b.sps": plan("Б"), "c.sps": plan("В")})
    run("load", folder)
    (folder / "a.sps").rename(folder / "z.sps")
    run("convert", folder / "b.sps", folder / "new/b.xml")
    (folder / "b.sps").unlink()
    shutil.copy(folder / "c.sps", folder / "copy.sps")
    rows = run("load", folder, "--format", "json").json["documents"]
    changes = {row["document"]: row["replaces"] for row in rows if row["result"] != "unchanged"}
    assert changes == {"z.sps": "a.sps", "new/b.xml": "b.sps", "copy.sps": None}
    assert paths(store) == ["c.sps", "copy.sps", "new/b.xml", "z.sps"]


def test_a_lone_upload_corrects_its_station_or_stands_beside_another(run, graph, store, tmp_path):
    run("load", write(tmp_path / "R", {"a/plan.sps": plan("А"), "b/plan.sps": plan("Б")}))
    assert load_uploads(store, "R", [("plan.sps", plan("Б", 950))]).replaced == {("R", "b/plan.sps"): "b/plan.sps"}
    for name in "ВГ":
        assert not load_uploads(store, "R", [("plan.sps", plan(name))]).replaced
    load_uploads(store, "R", [("plan.sps", plan("Г", 950))])
    run("load", "R", "--prune")
    assert stations(store) == {"a/plan.sps": "А", "b/plan.sps": "Б", "plan.sps": "В", "plan (2).sps": "Г"}


def test_a_lone_upload_that_may_revise_two_documents_names_both(run, graph, store, tmp_path):
    run("load", write(tmp_path / "R", {"old/plan.sps": plan("А"), "new/plan.sps": plan("А", 950)}))
    with pytest.raises(InputError, match=r"new/plan\.sps or of old/plan\.sps"):
        load_uploads(store, "R", [("plan.sps", plan("А", 980))])


@pytest.mark.parametrize("inbox", ["inbox/plans", "fix.zip"])
def test_a_few_corrected_files_are_no_clone_of_the_region(inbox, run, graph, store, tmp_path):
    run(
        "load", write(tmp_path / "plans", {f"{name}.sps": plan(name) for name in "abcde"} | {"railgraph.toml": WAIVING})
    )
    corrected = {f"{name}.sps": plan(name, 950) for name in "ab"}
    write(tmp_path, {"fix.zip": packed(corrected)} | {f"inbox/plans/{name}": text for name, text in corrected.items()})
    assert load(run, inbox, "--region", "plans", "--prune") == {"a.sps": "replaced", "b.sps": "replaced"}
    assert (len(paths(store)), len(store.waivers("plans"))) == (5, 1)


@pytest.mark.parametrize("own", ["", "w"])
def test_neighbours_that_share_files_prune_nothing_of_each_other(own, run, graph, store, tmp_path):
    for folder, names in (("east", "xyab"), ("west", "xy" + own)):
        run("load", write(tmp_path / folder, {f"{name}.sps": plan(name) for name in names}), "--region", "W", "--prune")
    assert [path[0] for path in paths(store)] == sorted("abxy" + own)


def test_documents_with_no_origin_are_followed_and_not_pruned_on_a_guess(run, graph, store, tmp_path):
    run("load", write(tmp_path / "north/plans", {f"{name}/p.sps": plan(name) for name in "abc"}))
    run("load", write(tmp_path / "south/plans", {"s.sps": plan("Юг")}))
    store.query("MATCH (d:Document) REMOVE d.railgraph_origin", write=True)
    (tmp_path / "north/plans/a").rename(tmp_path / "north/plans/z")
    run("load", "north/plans", "--prune")
    assert paths(store) == ["b/p.sps", "c/p.sps", "s.sps", "z/p.sps"]


def test_nameless_plans_in_two_folders_are_two_stations(run, graph, store, tmp_path):
    for folder, useful in (("alpha", 900), ("beta", 950)):
        text = plan("X", useful).replace(b"X, ", b"").replace(b"L(950)", b"L(900)", 1)
        run("load", write(tmp_path / folder, {"p.sps": text}) / "p.sps", "--region", "R")
    assert paths(store) == ["beta/p.sps", "p.sps"]


@pytest.mark.parametrize("after", ["ВАБ", "БА"])
def test_files_that_take_each_others_names_keep_their_documents(after, run, graph, store, tmp_path):
    run("load", write(tmp_path / "plans", {"0.sps": plan("А"), "1.sps": plan("Б")}))
    store.query("MATCH (plan:Plan)-[:CONTAINS]->(s:Switch {name: '1'}) SET s.at = plan.name", write=True)
    answer = load(run, write(tmp_path / "plans", {f"{at}.sps": plan(name) for at, name in enumerate(after)}))
    assert answer == {f"{at}.sps": "new" if name == "В" else "replaced" for at, name in enumerate(after)}
    assert graph("MATCH (plan:Plan)-[:CONTAINS]->({at: plan.name}) RETURN count(*)") == [(2,)]


def test_a_renamed_file_with_a_slip_in_it_is_not_pruned(run, graph, store, tmp_path):
    run("load", folder := write(tmp_path / "plans", {"a.sps": plan("А"), "b.sps": plan("Б")}))
    (folder / "a.sps").unlink()
    assert run("load", write(folder, {"z.sps": plan("А") + b"("}), "--prune").status == 2
    assert paths(store) == ["a.sps", "b.sps"]
