"""Find the derived circuit that each declared section means."""

from collections import Counter, defaultdict
from contextlib import suppress

from railgraph.model.circuit import UNNAMED, Circuit, NameOrigin
from railgraph.model.errors import RailgraphError
from railgraph.model.items import Port, Section, SectionEnd
from railgraph.model.kinds import Kind
from railgraph.model.plan import Plan
from railgraph.services.circuits.marks import canonical


def declared_circuit(section: Section) -> Circuit:
    """A section taken at its word, for a document that has no layout to derive circuits from."""
    mark, length = str(section.attributes.get("topology", "")), section.attributes.get("length")
    with suppress(RailgraphError):  # The five-symbol form of a derailer spells no one layout.
        mark = canonical(mark)
    bounds = tuple(dict.fromkeys(end.bound for end in section.ends if end.bound))
    return Circuit(
        section.id,
        mark,
        True,
        float(length) if isinstance(length, int | float) else None,
        section.tracks,
        section.switches,
        section.switches,
        section.crossings,
        (),
        bounds,
        section.name or UNNAMED,
        NameOrigin.DECLARED if section.name else NameOrigin.NONE,
        (section,),
        section.centre,
    )


def declared_joints(plan: Plan, section: Section) -> frozenset[str]:
    """The bounds of a section that are joints, or that the plan lacks."""
    return frozenset(
        end.bound
        for end in section.ends
        if end.bound and (end.bound not in plan.elements or plan.elements[end.bound].kind is Kind.JOINT)
    )


def end_port(plan: Plan, circuit: Circuit, end: SectionEnd) -> Port | None:
    """The end of the circuit that a declared end means, if it has such an end."""
    ports = [port for port in circuit.ends if port.element == end.bound]
    if len(ports) == 1:
        return ports[0]
    # With no bound named, or a joint that has the circuit on both sides, the track tells.
    on_track = [
        port
        for port in (circuit.ends if end.bound is None else ports)
        if (track := plan.links.get(port)) and track.id == end.track
    ]
    if end.bound is None and len(on_track) > 1:
        on_track = [port for port in on_track if plan.elements[port.element].kind is not Kind.JOINT]
        return on_track[0] if len(on_track) == 1 else None
    return next(iter(on_track or ports), None)


def attach_sections(plan: Plan, circuits: list[Circuit]) -> None:
    """Give each circuit its declarations.

    A section that points at tracks or switches goes to the circuit that holds most of them. One that lists
    only its bounds goes to the circuit with just those joints, or to none.
    """
    home = {id: n for n, circuit in enumerate(circuits) for id in (*circuit.tracks, *circuit.elements)}
    claims: defaultdict[int, list[tuple[int, Section]]] = defaultdict(list)
    by_bounds_only = []
    for section in plan.sections.values():
        pointers = (*section.tracks, *section.switches, *[end.track for end in section.ends], section.centre)
        votes = [home[id] for id in dict.fromkeys(pointers) if id in home]
        if not votes:
            by_bounds_only.append(section)
        else:
            number = votes[0] if votes.count(votes[0]) == len(votes) else Counter(votes).most_common(1)[0][0]
            # Each member counts once, so that nothing outranks a full description.
            claims[number].append((len({id for id in pointers if id and home.get(id) == number}), section))
    if by_bounds_only:
        with_joints = defaultdict(list)
        for number, circuit in enumerate(circuits):
            with_joints[frozenset(circuit.bounds)].append(number)
        for section in by_bounds_only:
            joints = declared_joints(plan, section)
            inner = [home[end.bound] for end in section.ends if end.bound in home]
            if joints and (fits := with_joints.get(joints)):
                best = fits[0]
                if len(fits) > 1:
                    best = min(fits, key=lambda n: (n not in inner, n in claims, _is_open(plan, circuits[n])))
                claims[best].append((0, section))
            elif inner and not joints and not circuits[inner[0]].bounds:
                claims[inner[0]].append((0, section))
    for number, found in claims.items():
        found.sort(key=lambda claim: (-claim[0], claim[1].id))
        circuits[number].sections = tuple([section for _, section in found])
        centre = found[0][1].centre
        if centre is not None and home.get(centre) == number:
            circuits[number].centre = centre


def _is_open(plan: Plan, circuit: Circuit) -> bool:
    return any(plan.elements[end.element].kind is Kind.OPEN_END for end in circuit.ends)
