// Where the speed limit of a plan or a survey falls for a train that runs straight on, the greatest drop first.
// `towards` is the next element ahead. For the limits of on-board maps, see `speed-limits`.
// $least: number = 40 - only drops of so many km/h
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
MATCH (region)<-[:IN_REGION]-(place)<-[:DESCRIBES]-(plan {primary: true, railgraph: true})<-[:HOLDS]-(document)
WHERE EXISTS { (plan)-[:DECLARES]->(:Zone {kind: 'speed'}) }
RETURN region.name AS region, collect([document.path, plan.number, place.name]) AS plans, $least AS least
ORDER BY region
