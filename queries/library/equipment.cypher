// The track boxes and choke transformers of a station: where each stands, and what it is connected to.
// $station: text - the name or code of a station or haul
// $region: text = null - only this region
MATCH (place:Station|Haul) WHERE place.name = $station OR place.code = $station
WITH DISTINCT place
MATCH (place)<-[:DESCRIBES]-(plan:Plan {railgraph: true})<-[:HOLDS]-(document:Document)
WHERE ($region IS NULL OR document.region = $region) AND document.in_force
WITH DISTINCT document, plan
MATCH (plan)-[:DECLARES]->(equipment:Equipment)
OPTIONAL MATCH (equipment)<-[:HAS_EQUIPMENT]-(end:CircuitEnd)
OPTIONAL MATCH (end)<-[:HAS_END]-(circuit:Circuit)
RETURN document.region AS region, document.path AS document, equipment.kind AS kind, equipment.id AS id,
       equipment.name AS name, equipment.type AS type, circuit.label AS circuit, end.bound AS at,
       COLLECT { MATCH (equipment)-[:CONNECTED_TO]-(other) RETURN other.id ORDER BY other.id } AS connected_to
ORDER BY region, document, kind, id
