// The switches and slips of a station, each with its circuit.
// $station: text - the name or code of a station or haul
// $region: text = null - only this region
// $document: text = null - the path of the document to read, in place of the primary plan
MATCH (place:Station|Haul) WHERE place.name = $station OR place.code = $station
WITH DISTINCT place
MATCH (place)<-[:DESCRIBES]-(plan:Plan {railgraph: true})<-[:HOLDS]-(document:Document)
WHERE ($region IS NULL OR document.region = $region)
  AND CASE WHEN $document IS NULL THEN plan.primary ELSE document.path = $document END
WITH DISTINCT document, plan
MATCH (plan)-[:CONTAINS]->(switch:Switch|DoubleSlip|SingleSlip)
OPTIONAL MATCH (switch)-[:IN_CIRCUIT]->(circuit:Circuit)
RETURN document.region AS region, switch.name AS name, switch.id AS id, switch.kind AS kind,
       switch.ordinate AS ordinate, switch.frog AS frog, circuit.label AS circuit
ORDER BY region, toIntegerOrNull(name), name, id
