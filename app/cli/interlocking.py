"""The interlocking table of a plan."""

from railgraph.cli.options import As, File, Lang, Output, Shape, Stations, language_of


def interlocking(
    file: File, station: Stations = None, format: As = Shape.TABLE, output: Output = None, lang: Lang = None
) -> None:
    """Derive the interlocking table of a plan. It is a draft for an engineer to check."""
    from railgraph.cli.views.interlocking_json import interlocking_json
    from railgraph.cli.views.route_lists import list_routes
    from railgraph.model.building import building
    from railgraph.pipeline.files.choosing import narrow
    from railgraph.pipeline.files.opening import open_plans
    from railgraph.reports.output import emit, say, send

    with building():
        language, plans = language_of(lang), narrow(open_plans(file), station)
        listing = list_routes(plans, None, None, False, language)
        if format is Shape.JSON:
            send(interlocking_json(plans, listing), output)
        else:
            emit(format, output, {}, listing.headings, listing.rows())
        lacks = dict.fromkeys(lack.say(language) for facts in plans for lack in facts.interlocking.lacks)
        for remark in (*listing.remarks, *lacks):
            say(remark)
