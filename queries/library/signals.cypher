// The signals of a station, each with the circuit that it stands on.
// $station: text - the name or code of a station or haul
// $region: text = null - only this region
// $document: text = null - the path of the document to read, in place of the primary plan
MATCH (place:Station|Haul) WHERE place.name = $station OR place.code = $station
WITH DISTINCT place
MATCH (place)<-[:DESCRIBES]-(plan:Plan {railgraph: true})<-[:HOLDS]-(document:Document)
WHERE ($region IS NULL OR document.region = $region)
  AND CASE WHEN $document IS NULL THEN plan.primary ELSE document.path = $document END
WITH DISTINCT document, plan
MATCH (plan)-[:CONTAINS]->(signal:Signal)
OPTIONAL MATCH (signal)-[:IN_CIRCUIT]->(circuit:Circuit)
RETURN document.region AS region, signal.name AS name, signal.id AS id, signal.purpose AS purpose,
       signal.ordinate AS ordinate, circuit.label AS circuit
ORDER BY region, name, id
