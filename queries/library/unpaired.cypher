// The elements and circuits that have no partner in a plan that theirs was reconciled with.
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
WHERE $region IS NULL OR document.region = $region
WITH DISTINCT document, plan
MATCH (plan)-[:SAME_AS]-(other)<-[:HOLDS]-(counterpart)
MATCH (plan)-[:CONTAINS]->(thing)
WHERE NOT EXISTS { (thing)-[:SAME_AS]-()<-[:CONTAINS]-(other) }
RETURN document.region AS region, document.path AS document, coalesce(thing.kind, 'circuit') AS kind, thing.id AS id,
       coalesce(thing.label, thing.name) AS name, counterpart.path AS missing_from
ORDER BY region, document, missing_from, kind, id
