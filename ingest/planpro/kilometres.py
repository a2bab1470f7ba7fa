"""Kilometres. A plan may touch several lines, and only those of the chief one become ordinates."""

import re
from collections import Counter
from statistics import fmean

from railgraph.ingest.planpro.objects import KILOMETRE, Record, State
from railgraph.model.items import Element
from railgraph.model.plan import FlawKind

#: 12,345, or 12,3+145 within a long kilometre.
_KILOMETRE = re.compile(r"([+-]?\d{1,5}(?:[.,]\d+)?)\s*([+-]\s*\d{1,5}(?:[.,]\d+)?)?")


class Kilometres:
    def __init__(self, state: State) -> None:
        self._state = state
        placed = (
            record for tag in ("W_Kr_Gsp_Komponente", "Signal", "FMA_Komponente") for record in state.records[tag]
        )
        lines = Counter(group.key("ID_Strecke") for record in placed for group in record.groups(KILOMETRE))
        self._chief = max(lines, key=lines.__getitem__, default="")

    def give(self, element: Element, *records: Record) -> None:
        """Give an element the mean kilometre of its objects. That of another line is kept as text."""
        metres, others = [], []
        for group in (group for record in records for group in record.groups(KILOMETRE)):
            if not (text := group.get("Strecke_Km")):
                continue
            if not (match := _KILOMETRE.fullmatch(text)):
                self._state.flaw(FlawKind.WRONG_TYPE, element.id, group.line, "Strecke_Km", text)
            elif group.key("ID_Strecke") == self._chief:
                kilometres, more = (float("".join(part.split()).replace(",", ".")) for part in match.groups("0"))
                metres.append(kilometres * 1000 + more)
            else:
                others.append(group)
        if metres:
            element.ordinate = round(fmean(metres), 3)
        elif others:
            element.extra["Strecke_Km"] = others[0].get("Strecke_Km")
            if line := self._state.find("Strecke", others[0].get("ID_Strecke")):
                element.extra["Strecke"] = line.get("Bezeichnung_Strecke")
