// Every circuit of one shape, in primary plans across the network.
// $mark: mark - a topology mark
// $region: text = null - only this region
MATCH (mark:Mark {railgraph_prefix: left($mark, 200), text: $mark})
WITH DISTINCT mark
MATCH (mark)<-[:HAS_MARK]-(circuit:Circuit)<-[:CONTAINS]-(plan:Plan {primary: true})
MATCH (place)<-[:DESCRIBES]-(plan)<-[:HOLDS]-(document:Document)
WHERE $region IS NULL OR document.region = $region
RETURN document.region AS region, place.name AS station, circuit.label AS circuit, circuit.length AS length
ORDER BY region, station, circuit
