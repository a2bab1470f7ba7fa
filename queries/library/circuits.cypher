// The track circuits of a station, with their marks.
// $station: text - the name or code of a station or haul
// $region: text = null - only this region
// $document: text = null - the path of the document to read, in place of the primary plan
MATCH (place:Station|Haul) WHERE place.name = $station OR place.code = $station
WITH DISTINCT place
MATCH (place)<-[:DESCRIBES]-(plan:Plan {railgraph: true})<-[:HOLDS]-(document:Document)
WHERE ($region IS NULL OR document.region = $region)
  AND CASE WHEN $document IS NULL THEN plan.primary ELSE document.path = $document END
WITH DISTINCT document, plan
MATCH (plan)-[:CONTAINS]->(circuit:Circuit)-[:HAS_MARK]->(mark:Mark)
RETURN document.region AS region, circuit.label AS circuit, mark.text AS mark, circuit.length AS length,
       COLLECT { MATCH (circuit)<-[:IN_CIRCUIT]-(s:Switch|DoubleSlip|SingleSlip)
                 RETURN coalesce(s.name, s.id) AS name ORDER BY name } AS switches,
       COUNT { (circuit)<-[:BOUNDS]-() } AS joints
ORDER BY region, circuit
