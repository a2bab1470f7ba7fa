import pytest

from railgraph.services.findings.wording import word
from tests.services.rules.runs import codes, found, lacks, run, typed

LOOP = """
T(line) L(900) F>(Н) C L(100) F>(М1) C L(20) S(1) L(60) C F<(ЧI) L(850) F>(НI) C L(60) straight.S(2)
  L(20) C F<(М2) L(100) C F<(Ч) L(900) T(line)
S(1).diverging L(60) C F<(Ч3) L(850) F>(Н3) C L(60) diverging.S(2)
"""
RIGHT = {
    "entry": ["Н", "Ч", "НД", "1Н", "2НД", "ЧД"],
    "exit": ["Н1", "ЧI", "ЧIV", "НX", "Н12А", "Ч3-7"],
    "route": ["НМ1", "ЧМ7А", "ЧМIIА", "НМ"],
    "shunting": ["М1", "М101"],
}


def ladder(*switches):
    legs = "".join(f"; S({given.split(',')[0]}).diverging C T" for given in switches)
    return "T(line) C " + " ".join(f"L(40) S({given})" for given in switches) + " C T" + legs


@pytest.mark.parametrize(("purpose", "name"), [(p, name) for p, names in RIGHT.items() for name in names])
def test_real_signal_names_are_right_whether_or_not_the_purpose_is_stated(purpose, name):
    for plan in (f"T(line) F>({name}, {purpose}) C T", f"T(line) F>({name}) C T"):
        assert (found(plan, "N"), lacks(plan, "N104")) == ([], [])


@pytest.mark.parametrize(
    "name",
    ["6СП", "2-8СП", "3П", "IП", "XIIП", "НП", "ЧАП", "НДП", "2НДП", "1/5П", "М101/103П", "105АП", "Ч1ИП", "1ПП"],
)
def test_real_section_names_are_right(name):
    assert found(f"T(line) C L(9, circuit={name}) C T", "N") == []


@pytest.mark.parametrize("name", ["СП6", "СП", "П", "3", "Тупик", "2--8СП", "TC12"])
def test_other_section_names_are_wrong(name):
    assert "N103" in codes(f'T(line) C L(9, circuit="{name}") C T', "N")


@pytest.mark.parametrize(
    ("signal", "code"),
    [
        ("Н1, entry", "N104"),
        ("Вход, entry", "N104"),
        ("Н, exit", "N105"),
        ("М1, exit", "N105"),
        ("М, shunting", "N106"),
    ],
)
def test_a_name_of_another_purpose_is_wrong(signal, code):
    assert codes(f"T(line) F>({signal}) C T", "N") == [code]


def test_a_name_tells_train_signals_apart_but_does_not_overrule_the_signalling():
    assert found("T(line) F>(Н1, signalling=train, mast) C T", "N") == []
    assert codes("T(line) F>(Н1, signalling=shunting, dwarf) C T", "N") == ["N106"]
    assert codes("T(line) F>(М1, signalling=train, mast) C T", "N") == ["N105"]


def test_a_signal_of_unknown_purpose_or_with_no_name_is_not_passed_in_silence():
    assert lacks("T(line) F>(Ю7) C T", "N104") == ["purposes of signals"]
    assert lacks("T(line) F>(entry) C T", "N104") == ["names of signals"]


@pytest.mark.parametrize(("name", "meant"), [("H2", "Н2"), ("ЧM7A", "ЧМ7А"), ("HIX", "НIX")])
def test_latin_look_alikes_are_one_finding_that_gives_the_right_spelling(name, meant):
    (finding,) = [f for f in run(f"T(line) F>({name}, exit) C T") if f.code[0] == "N"]
    assert finding.code == "N102"
    assert word(finding).endswith(f"as {meant}.")


def test_a_name_in_latin_script_is_wrong_in_form_only():
    assert codes('T(line) F>("Exit A", exit) C F>(A101, entry) C T', "N") == ["N104", "N105"]


def test_an_exit_signal_may_number_its_track_in_either_script():
    assert found("T C L(850, circuit=IVП) F>(Н4) C T(line)", "N") == []
    assert codes("T C L(850, 6П, receiving) C F>(НIV) T(line)", "N") == ["N105"]


def test_names_are_repeated_despite_case_and_look_alikes_and_in_slips():
    assert codes("T(line) F>(М1) C F>(м1) C F>(M1) C T", "N101") == ["N101"]
    slip = "T(line) S(5/7, double_slip) S(7) T; T 2.S(5/7) T; S(7).diverging T"
    assert found(slip, "N101") == [("N101", "7")]


@pytest.mark.parametrize(
    "plan",
    [
        "T(line) F>(С, board) C F>(С, board) T",
        "T(line) F>(М1, dismantled) C F>(М1, planned) C T",
        "T(line) F>(1, distant) C F<(1, distant) T(line)",
        "T(line) S:a(1) S:b(1, derailer, skid) T; S:a.diverging T",
    ],
)
def test_what_may_share_a_name(plan):
    assert found(plan, "N") == []


def test_jointless_circuits_of_one_section_share_its_name():
    for joint, expected in (("C(tonal)", []), ("C", ["N101"])):
        plan = typed(f"T(line) L:a(9) {joint} L:b(9) T; circuit:x(1П, at=a); circuit:y(1П, at=b)", "two_rail station")
        assert codes(plan, "N") == expected


@pytest.mark.parametrize(
    "plan",
    [
        pytest.param(LOOP, id="loop"),
        pytest.param(LOOP.replace("850", "40"), id="short loop"),
        pytest.param("T(line) S(1) straight.S(2) T(line); S(1).diverging diverging.S(2)", id="bare loop"),
        pytest.param("T C S(1) C C straight.S(2) C T; S(1).diverging C C diverging.S(2)", id="no lengths"),
        pytest.param(
            LOOP.replace("F<(Ч3) L(850)", "F<(Ч3) L(90) S(12) L(760)") + "S(12).diverging T", id="switch in a track"
        ),
        pytest.param(ladder("1", "3", "102", "104"), id="park in hundreds"),
        pytest.param(ladder("1, park=А", "3, park=А", "2, park=Б"), id="named parks"),
        pytest.param(ladder("1", "4, dismantled", "5"), id="dismantled"),
    ],
)
def test_odd_and_even_switches_that_are_not_in_one_throat(plan):
    assert found(plan, "N") == []


def test_the_odd_one_out_is_blamed_and_its_shunting_signals_are_not():
    assert found(ladder("1", "4", "5").replace("T(line)", "T(line) F>(М1)"), "N") == [("N107", "4")]


def test_the_entry_signal_settles_a_tie():
    assert found(ladder("1", "4").replace("T(line)", "T(line) F>(Ч)"), "N") == [("N107", "1")]
    assert [f.arguments["case"] for f in run(ladder("1", "4")) if f.code == "N107"] == ["tie"]


def test_a_throat_reaches_across_a_crossover():
    plan = "T(line) S(1) S(5) T; T(line) straight.S(4) T; S(1).diverging C diverging.S(4); S(5).diverging T"
    assert found(plan, "N") == [("N107", "4")]


def test_a_shunting_signal_on_a_track_belongs_to_the_throat_at_its_end():
    assert found(LOOP.replace("Ч3", "М3").replace("Н3", "М4"), "N") == []
    assert found(LOOP.replace("Ч3", "М6").replace("Н3", "М4"), "N") == [("N108", "М6")]


def test_parity_says_what_it_lacks():
    assert lacks("T(line) S:a L(30) S(3) T; S:a.diverging T; S(3).diverging T", "N107") == ["numbers of switches"]
    plan = "T(line) S(1) C C S(4) T; S(1).diverging T; S(4).diverging T"
    assert (found(plan, "N"), lacks(plan, "N107")) == ([], ["track lengths or ordinates"])
