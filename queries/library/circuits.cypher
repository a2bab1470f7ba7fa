// The track circuits of a station, with their marks.
// $station: text - the name or code of a station or haul
// $region: text = null - only this region
// $document: text = null - the path of the document to read, in place of the primary plan
CALL () {
    MATCH (place:Station {name: $station}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: $station}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: $station}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: $station}) USING INDEX SEEK place:Haul(code) RETURN place
    UNION MATCH (place:Station {key: $station}) USING INDEX SEEK place:Station(key) RETURN place
    UNION MATCH (place:Haul {key: $station}) USING INDEX SEEK place:Haul(key) RETURN place
}
MATCH (place)<-[:DESCRIBES]-(plan {railgraph: true})<-[:HOLDS]-(document)
WHERE ($region IS NULL OR document.region = $region)
  AND CASE WHEN $document IS NULL THEN plan.primary ELSE document.path = $document END
WITH DISTINCT document, plan
MATCH (plan)-[:CONTAINS]->(circuit)-[:HAS_MARK]->(mark)
RETURN document.region AS region, circuit.label AS circuit, mark.text AS mark, circuit.length AS length,
       COLLECT { MATCH (circuit)<-[:IN_CIRCUIT]-(s:Switch|DoubleSlip|SingleSlip)
                 RETURN coalesce(s.label, s.name, s.id) AS name ORDER BY name } AS switches,
       COUNT { (circuit)<-[:BOUNDS]-() } AS joints
ORDER BY region, circuit
