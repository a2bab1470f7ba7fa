"""Which of a place's plans is its primary one."""

from railgraph.model.document import Document


def primary_ranks(document: Document, precedence: int) -> list[list[int]]:
    """The rank of each plan, given its format's precedence. The lowest at a place wins, and then the first path.

    A plan in force comes first, then a drawn plan before a survey, then the schematic plan, then the fuller format.
    """
    return [[int(not document.in_force), int(plan.surveyed), plan.kind.rank, precedence] for plan in document.plans]
