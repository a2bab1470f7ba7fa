from functools import partial

from railgraph.queries.write.audits import StoredFinding, UnitResults, place_unit, replace_audits, waivers_unit
from railgraph.queries.write.network import read_network
from railgraph.services.audit.waivers import Waivers


def record(store, region, links, findings, *, of="a.sps", codes=None, messages=None):
    """Store links and findings as the audit of the place of one document; with no document, of the region."""
    part = UnitResults(waivers_unit(region), links=list(links))
    places = []
    if of:
        network = store.reading(partial(read_network, region=region))
        places = [network.places[next(plan.place for plan in network.plans if plan.path == of)]]
        part.unit = place_unit(region, places[0])
        part.plans = [plan for plan in network.plans if plan.place == places[0].key]
    Waivers(store.waivers(region), {}).apply(findings)
    part.findings = [
        StoredFinding(*each, places) for each in zip(findings, messages or [None] * len(findings), strict=True)
    ]
    store.writing(lambda transaction: replace_audits(transaction, region, [part], codes))
