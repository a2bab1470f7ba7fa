"""Write circuits with their ends and equipment, and routes."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from railgraph.ingest.sps.declarations import ROUTE_POSITIONS, chokes_by_bound
from railgraph.ingest.sps.ids import end_ids, equipment_id
from railgraph.ingest.sps.spelling import (
    WIDTH,
    Phrase,
    Speller,
    in_order,
    listing,
    natural,
    point,
    quoted,
    setting,
    word,
)
from railgraph.ingest.sps.words import bare_words
from railgraph.model.items import Equipment, EquipmentKind, Item, Route, Section, SectionEnd
from railgraph.model.kinds import DEVICES
from railgraph.model.plan import Plan


class DeclarationWriter:
    """Settles first what the runs must show, and then writes the lines that follow them."""

    def __init__(self, plan: Plan, speller: Speller) -> None:
        self._plan, self._speller = plan, speller
        self._chokes = chokes_by_bound(plan)
        self._names = Counter(section.name for section in plan.sections.values())
        #: The circuits to be named on the runs, by the id of the track or switch that is to name them.
        self.circuits: dict[str, str] = {}
        #: The ids that these lines mention.
        self.referenced = {port.element for track in plan.loose_tracks.values() for port in (track.a, track.b)}
        self._sections = [section for section in in_order(plan.sections.values()) if self._needs_line(section)]
        #: For each piece of equipment that is written inside an end: its section's id, and the end's number.
        self._homes: dict[str, tuple[str, int]] = {}
        for section in self._sections:
            for number, end in enumerate(section.ends, 1):
                self._house(end, (section.id, number))
        for equipment in plan.equipment.values():
            self.referenced.update(equipment.connections[self._is_paired(equipment) :])
        for route in plan.routes.values():
            self.referenced.update(id for id in (route.start, route.end, *route.switches) if id is not None)

    def _can_point(self, section: Section) -> bool:
        """Whether `at` would sort the section's tracks and switches back into their lists."""
        elements = self._plan.elements
        return (
            not section.whole
            and bool(section.tracks or section.switches)
            and not any(id in elements for id in section.tracks)
            and all(id in elements and elements[id].kind in DEVICES for id in section.switches)
        )

    def _needs_line(self, section: Section) -> bool:
        members = [*section.tracks, *section.switches]
        if section.name is not None and self._names[section.name] == len(members) == 1 and self._can_point(section):
            only_names = replace(section, tracks=(), switches=()) == Section(section.name, False, name=section.name)
            if members[0] not in self.circuits and (
                only_names if section.switches else members[0] in self._plan.tracks
            ):
                self.circuits[members.pop()] = section.name
                if only_names:
                    return False
        self.referenced.update(members, section.crossings, section.warning_starts, section.warning_stops)
        pointers = [section.centre, *(id for end in section.ends for id in (end.bound, end.track))]
        self.referenced.update(id for id in pointers if id is not None)
        return True

    def _house(self, end: SectionEnd, home: tuple[str, int]) -> None:
        for n, id in enumerate(end.equipment):
            if id not in self._plan.equipment or id in self._homes:
                self.referenced.update(end.equipment[n:])
                return
            self._homes[id] = home

    def _is_paired(self, choke: Equipment) -> bool:
        if choke.kind is not EquipmentKind.CHOKE or not choke.connections or choke.id not in self._homes:
            return False
        section, number = self._homes[choke.id]
        bound = self._plan.sections[section].ends[number - 1].bound
        return bound is not None and [id for id in self._chokes[bound] if id != choke.id] == [choke.connections[0]]

    def paragraphs(self) -> Iterator[list[str]]:
        yield [line for section in self._sections for line in self._circuit(section)]
        apart = [equipment for equipment in in_order(self._plan.equipment.values()) if equipment.id not in self._homes]
        yield [line for equipment in apart for line in self._equipment(equipment, None).lines("")]
        yield [line for route in in_order(self._plan.routes.values()) for line in self._route(route).lines("")]

    def _head(self, head: str, item: Item, made_id: str | None = None) -> str:
        is_implied = item.id == (made_id if item.name is None else item.name)
        is_needed = not is_implied or (item.name is None and item.id in self.referenced)
        return self._speller.head(head, item.id if is_needed else None)

    def _circuit(self, section: Section) -> list[str]:
        speller = self._speller
        arguments = speller.name(section.name)
        if self._can_point(section):
            members = [*section.switches, *section.tracks]
            if section.name is None or self.circuits.get(members[0]) != section.name:
                arguments += listing("at", members)
        else:
            arguments += [] if section.whole else ["whole=no"]
            arguments += listing("switches", section.switches) + listing("tracks", section.tracks)
        arguments += listing("crossings", section.crossings) + setting("centre", section.centre)
        arguments += speller.attributes(section, "section")
        arguments += listing("warning_starts", section.warning_starts) + listing("warning_stops", section.warning_stops)
        lines = Phrase(self._head("circuit", section), arguments + speller.foreign(section, "section")).lines("")
        made_ids = end_ids(section.id, [end.bound for end in section.ends])
        ends = [self._end(end, (section.id, number), next(made_ids)) for number, end in enumerate(section.ends, 1)]
        together = " ".join([lines[0], *map(str, ends)])
        if len(lines) == 1 and len(ends) <= 2 and len(together) <= WIDTH:
            return [together]
        return lines + [line for end in ends for line in end.lines("  ")]

    def _end(self, end: SectionEnd, home: tuple[str, int], made_id: str) -> Phrase:
        speller = self._speller
        apparatus = end.attributes.get("apparatus")
        head = str(apparatus) if apparatus in ("feed", "relay") else "end"
        if end.bound is None:
            arguments = setting("name", end.name)
        else:
            misleads = end.bound in (*EquipmentKind, *bare_words("end"))
            arguments = [quoted(end.bound) if misleads else word(end.bound), *speller.name(end.name, after=True)]
        arguments += setting("track", end.track) + setting("number", None if end.number is None else str(end.number))
        own: list[str] = []
        for id in end.equipment:
            if self._homes.get(id) != home or id in own:
                break
            own.append(id)
        arguments += [str(self._equipment(self._plan.equipment[id], end)) for id in own]
        arguments += listing("equipment", end.equipment[len(own) :])
        arguments += speller.attributes(end, "end", () if head == "end" else ("apparatus",))
        arguments += speller.foreign(end, "end", "number" if end.number is None else None)
        return Phrase(speller.head(head, None if end.id == made_id else end.id), arguments)

    def _equipment(self, equipment: Equipment, end: SectionEnd | None) -> Phrase:
        speller, kind = self._speller, equipment.kind.value
        is_paired = self._is_paired(equipment)
        arguments = speller.name(equipment.name) + ["paired"] * is_paired
        arguments += listing("to", equipment.connections[is_paired:]) + speller.attributes(equipment, kind)
        if equipment.position is not None:
            arguments.append(f"xy={point(equipment.position)}")
        head = self._head(kind, equipment, None if end is None else equipment_id(end.id, kind))
        return Phrase(head, arguments + speller.foreign(equipment, kind))

    def _route(self, route: Route) -> Phrase:
        speller = self._speller
        arguments = speller.name(route.name) + setting("from", route.start) + setting("to", route.end)
        switches = sorted(route.switches, key=natural)
        for key, position in ROUTE_POSITIONS.items():
            arguments += listing(key, [id for id in switches if route.switches[id] == position])
        arguments += speller.attributes(route, "route") + speller.foreign(route, "route")
        return Phrase(self._head("route", route), arguments)
