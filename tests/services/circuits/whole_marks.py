from railgraph.services.circuits.derive import whole_marks_assumed


def whole_marks(plan):
    """The mark of each connected part of the plan, passing over joints."""
    return [mark for mark, _ in whole_marks_assumed(plan)]
