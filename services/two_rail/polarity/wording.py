"""Odd contours and their fixes in words, for findings and for the remarks of a derivation."""

from collections.abc import Sequence

from railgraph.model.items import Track
from railgraph.model.kinds import Kind
from railgraph.model.language import Language, Text
from railgraph.model.plan import Plan
from railgraph.services.findings.wording import spoken, thing
from railgraph.services.two_rail.polarity.contours import Fix, OddContour


def contour_words(contour: OddContour) -> Text:
    """What the contour passes, and the count that comes out odd."""
    devices = [element for element in contour.elements if element.kind is not Kind.JOINT]
    shown = [thing(element) for element in devices or contour.elements]
    counts = [
        Text(f"joints between circuits: {contour.joints}", f"стыков между рельсовыми цепями: {contour.joints}"),
        Text(f"inside switches: {contour.inner_joints}", f"в стрелках: {contour.inner_joints}"),
    ]
    if contour.transpositions:
        counts.append(Text(f"transpositions: {contour.transpositions}", f"транспозиций: {contour.transpositions}"))
    if contour.reverses:
        counts.append(Text("and its reversal counts as one more", "разворот считается ещё за один стык"))
    return Text(
        *(
            f"{spoken(shown, language)} ({'; '.join(count.say(language) for count in counts)})"
            for language in (Language.EN, Language.RU)
        )
    )


def _transposition(plan: Plan, track: Track) -> Text:
    ends = [thing(plan.elements[port.element]) for port in (track.a, track.b)]
    en, ru = (f"{track.label} ({' – '.join(spoken(end, x) for end in ends)})" for x in (Language.EN, Language.RU))
    if track.attributes.get("transposed") is True:
        return Text(f"remove the transposition on track {en}", f"снять транспозицию на участке {ru}")
    return Text(f"transpose track {en}", f"выполнить транспозицию на участке {ru}")


def _move(plan: Plan, ids: Sequence[str]) -> Text:
    labels = ", ".join(plan.elements[id].label for id in ids)
    if len(ids) > 1:
        return Text(
            f"move the inner joints of each of {labels} to its other leg",
            f"перенести стыки в стрелках {labels} на другое направление",
        )
    element = plan.elements[ids[0]]
    straight = element.attributes.get("inner_joints") == "straight"
    leg = Text("diverging", "боковому") if straight else Text("straight", "прямому")
    inside = "глухом пересечении" if element.kind is Kind.DIAMOND else "стрелке"
    return Text(
        f"move the inner joints of {spoken(thing(element), Language.EN)} to the {leg.en} "
        + ("leg" if element.kind is Kind.SWITCH else "roads"),
        f"установить стыки в {inside} {labels} по {leg.ru} пути",
    )


def fix_words(plan: Plan, fixes: Sequence[Fix]) -> Text:
    """The alternatives: imperatives in English, infinitives in Russian."""
    spelled = [
        _move(plan, fix["move"]) if fix["move"] else _transposition(plan, plan.tracks[fix["transpose"][0]])
        for fix in fixes
    ]
    return Text(", or ".join(text.en for text in spelled), " или ".join(text.ru for text in spelled))
