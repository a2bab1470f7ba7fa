// The track boxes and choke transformers of a station: where each stands, and what it is connected to.
// $station: text - the name or code of a station or haul
// $region: text = null - only this region
CALL () {
    MATCH (place:Station {name: $station}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: $station}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: $station}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: $station}) USING INDEX SEEK place:Haul(code) RETURN place
    UNION MATCH (place:Station {key: $station}) USING INDEX SEEK place:Station(key) RETURN place
    UNION MATCH (place:Haul {key: $station}) USING INDEX SEEK place:Haul(key) RETURN place
}
MATCH (place)<-[:DESCRIBES]-(plan {railgraph: true})<-[:HOLDS]-(document)
WHERE ($region IS NULL OR document.region = $region) AND document.in_force
WITH DISTINCT document, plan
MATCH (plan)-[:DECLARES]->(equipment) WHERE equipment.kind IN ['box', 'choke']
OPTIONAL MATCH (equipment)<-[:HAS_EQUIPMENT]-(end)
OPTIONAL MATCH (end)<-[:HAS_END]-(circuit)
RETURN document.region AS region, document.path AS document, equipment.kind AS kind, equipment.id AS id,
       equipment.name AS name, equipment.type AS type, circuit.label AS circuit, end.bound AS at,
       COLLECT { MATCH (equipment)-[:CONNECTED_TO]-(other) RETURN other.id ORDER BY other.id } AS connected_to
ORDER BY region, document, kind, id
