// The feed and relay ends of a station's circuits, with their frequencies, coding and equipment.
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
MATCH (plan)-[:CONTAINS]->(circuit)-[:HAS_END]->(end)
WHERE plan.kind <> 'schematic'
RETURN document.region AS region, document.path AS document, circuit.label AS circuit,
       circuit.frequency AS frequency, end.bound AS at, end.apparatus AS apparatus, end.coding AS coding,
       COLLECT { MATCH (end)-[:HAS_EQUIPMENT]->(e) RETURN coalesce(e.label, e.name, e.id) AS name ORDER BY name } AS equipment
ORDER BY region, document, circuit, end.number, at
