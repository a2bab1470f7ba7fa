// The level crossings of a station, with the circuits that start and stop each one's approach warning.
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
MATCH (plan)-[:CONTAINS]->(crossing {kind: 'level_crossing'})
RETURN document.region AS region, document.path AS document, coalesce(crossing.label, crossing.name) AS name, crossing.id AS id,
       head([(crossing)-[:IN_CIRCUIT]->(c) | c.label]) AS circuit,
       COLLECT { MATCH (crossing)<-[:STARTS_WARNING]-(c) RETURN c.label ORDER BY c.label } AS warning_starts,
       COLLECT { MATCH (crossing)<-[:STOPS_WARNING]-(c) RETURN c.label ORDER BY c.label } AS warning_stops
ORDER BY region, document, id
