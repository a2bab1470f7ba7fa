"""Invented PlanPro, in a few words an object."""

import io
import zipfile

from railgraph.ingest.formats import read_document
from railgraph.pipeline.files.reading import with_practice


def values(**given):
    """A dict is a group of values, and a list repeats its tag."""
    return "".join(
        f"<{tag}>{values(**value) if isinstance(value, dict) else f'<Wert>{value}</Wert>'}</{tag}>"
        for tag, several in given.items()
        for value in (several if isinstance(several, list) else [several])
    )


def thing(tag, id, **given):
    return f"<{tag}>{values(Identitaet=id, **given)}</{tag}>\n"


def edge(id, a, b, length):
    """Its ends are `node.Anschluss`."""
    (node_a, how_a), (node_b, how_b) = a.split("."), b.split(".")
    general = {"TOP_Anschluss_A": how_a, "TOP_Anschluss_B": how_b, "TOP_Laenge": length}
    return thing("TOP_Kante", id, ID_TOP_Knoten_A=node_a, ID_TOP_Knoten_B=node_b, TOP_Kante_Allg=general)


def at(*places):
    """Each is `edge distance [Wirkrichtung [Seitlicher_Abstand]]`."""
    tags = ("ID_TOP_Kante", "Abstand", "Wirkrichtung", "Seitlicher_Abstand")
    return {"Punkt_Objekt_TOP_Kante": [dict(zip(tags, place.split(), strict=False)) for place in places]}


def over(*stretches):
    """Each is `edge from to [Richtungsbezug]`."""
    tags = ("ID_TOP_Kante", "Begrenzung_A", "Begrenzung_B", "Richtungsbezug")
    return {"Bereich_Objekt_Teilbereich": [dict(zip(tags, part.split(), strict=False)) for part in stretches]}


def called(name):
    return {"Bezeichnung": {"Bezeichnung_Tabelle": name}}


def whole(id, kind="EW"):
    return thing("W_Kr_Anlage", id, W_Kr_Anlage_Allg={"W_Kr_Art": kind, "W_Kr_Grundform": f"{kind} 49-190-1:7,5"})


def machine(name, unit, **given):
    return thing("W_Kr_Gsp_Element", f"m{name}", ID_W_Kr_Anlage=unit, **called(name), Weiche_Element=given)


def blades(id, name, *places, **given):
    return thing("W_Kr_Gsp_Komponente", id, ID_W_Kr_Gsp_Element=f"m{name}", **at(*places), **given)


def switch(name, *places, left=100, right=40, **given):
    speeds = {"Geschwindigkeit_L": left, "Geschwindigkeit_R": right}
    return whole(name) + machine(name, name, **given) + blades(f"b{name}", name, *places, Zungenpaar=speeds)


def signal(name, *places, kind="Hauptsignal", **given):
    real = {"Signal_Real_Aktiv_Schirm": {"Signal_Art": kind}, **given}
    return thing("Signal", name, **called(name), **at(*places), Signal_Real=real)


def fictive(name, place, function):
    return thing("Signal", name, **called(name), **at(place), Signal_Fiktiv={"Fiktives_Signal_Funktion": function})


def counter(id, place, *sections):
    return thing("FMA_Komponente", id, **at(place), ID_FMAgrenze=list(sections), FMA_Komponente_Achszaehlpunkt={})


def section(name, *stretches):
    area = thing("Gleis_Abschnitt", f"a{name}", **called(name), **over(*stretches))
    return area + thing("FMA_Anlage", name, ID_Gleis_Abschnitt=f"a{name}")


def path(id, start, end, *stretches, speed=120):
    return thing("Fstr_Fahrweg", id, ID_Start=start, ID_Ziel=end, Fstr_V_Hg=speed, **over(*stretches))


def flank(id, name, taken, **answer):
    return thing(
        "Fla_Schutz", id, Fla_Schutz_Anforderer={"ID_Anforderer_Element": f"m{name}", "Fahrt_Ueber": taken}, **answer
    )


def part(new, old=""):
    states = (
        f"<LST_Zustand_{tag}><Container>{held}</Container></LST_Zustand_{tag}>"
        for tag, held in (("Start", old), ("Ziel", new))
    )
    return f"<Ausgabe_Fachdaten>{''.join(states)}</Ausgabe_Fachdaten>"


def planning(*parts, version="1.10.0.1", management=""):
    body = f"<Fachdaten>{''.join(parts)}</Fachdaten><Objektmanagement>{management}</Objektmanagement>"
    namespace = f'xmlns:p="http://www.plan-pro.org/modell/PlanPro/{version}"'
    return f"<p:PlanPro_Schnittstelle {namespace}><LST_Planung>{body}</LST_Planung></p:PlanPro_Schnittstelle>".encode()


def zipped(**members):
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(f"{name}.xml", content)
    return buffer.getvalue()


def document(content, name="plan.ppxml"):
    return with_practice(read_document(content, name), None)


def plan_of(*objects):
    return document(planning(part("".join(objects)))).plan


#: From the west, switch W1 leads left to track `l` and right to track `r`, whose edge points back at it.
FORK = (
    edge("w", "west.Ende", "n.Spitze", 300)
    + edge("l", "n.Links", "e1.Ende", 500)
    + edge("r", "e2.Ende", "n.Rechts", 400)
)
W1 = switch("W1", "l 0.009", "r 400")
LINE = edge("e", "a.Ende", "b.Ende", 1000)
#: The roads nw-se and sw-ne cross. The machine 5AB is at the western nodes.
DOUBLE_SLIP = "".join([
    edge("nw", "1.Ende", "b.Spitze", 100), edge("sw", "2.Ende", "a.Spitze", 100),
    edge("ne", "d.Spitze", "3.Ende", 100), edge("se", "4.Ende", "c.Spitze", 100),
    edge("ad", "a.Links", "d.Links", 34), edge("cb", "c.Rechts", "b.Rechts", 34),
    edge("ac", "a.Rechts", "c.Links", 33.9), edge("db", "d.Rechts", "b.Links", 33.9),
    whole("slip", "DKW"), machine("5AB", "slip"), machine("5CD", "slip"),
    blades("ka", "5AB", "ad 0", "ac 0", Zungenpaar={"Geschwindigkeit_L": 100, "Geschwindigkeit_R": 40}),
    blades("kb", "5AB", "cb 34", "db 33.9"), blades("kc", "5CD", "cb 0", "ac 33.9"),
    blades("kd", "5CD", "ad 34", "db 0"),
])  # fmt: skip
