// The tracks that lead from their last switch to nothing but an end, the longest first. Those with `may_be_edge` come
// last: they have no buffer stop and lie at the rim of a survey, perhaps where it was cut.
// $least: number = 1000 - only those of so many metres
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
MATCH (region)<-[:IN_REGION]-(place)<-[:DESCRIBES]-(plan {primary: true, railgraph: true})
RETURN region.name AS region, collect(plan.railgraph_key) AS plans, $least AS metres
ORDER BY region
