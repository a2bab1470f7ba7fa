// The census of marks: the shapes of circuit across the network, the commonest first. Only primary plans count.
// $region: text = null - only this region
// $least: integer = 1 - only marks that at least so many circuits have
MATCH (mark:Mark {railgraph: true})<-[:HAS_MARK]-(circuit:Circuit)<-[:CONTAINS]-(plan:Plan {primary: true})
MATCH (place)<-[:DESCRIBES]-(plan)<-[:HOLDS]-(document:Document)
WHERE $region IS NULL OR document.region = $region
WITH mark, count(circuit) AS circuits, count(DISTINCT place) AS stations
WHERE circuits >= $least
RETURN mark.text AS mark, circuits, stations
ORDER BY circuits DESC, mark
