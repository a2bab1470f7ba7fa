// The signals of a station, each with the circuit that it stands on.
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
MATCH (plan)-[:CONTAINS]->(signal {kind: 'signal'})
OPTIONAL MATCH (signal)-[:IN_CIRCUIT]->(circuit)
RETURN document.region AS region, coalesce(signal.label, signal.name) AS name, signal.id AS id, signal.purpose AS purpose,
       signal.ordinate AS ordinate, circuit.label AS circuit
ORDER BY region, name, id
