// The routes that cannot be set together with one, as `routes --hostile` gives them, with the circuits that they share.
// `more_variants` is true where the plan has more variants of routes than are stored.
// The Cypher fetches the station's routes, and railgraph compares them.
// $station: text - the name or code of a station or haul
// $route: text - as `routes` lists it: its start and end, such as Н-Н3, or its id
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
MATCH (plan)-[:OFFERS]->(route)
WITH document, plan, route,
     head([(route)-[:STARTS_AT]->(e) | coalesce(e.label, e.name, e.id)]) + '-'
     + head([(route)-[:ENDS_AT]->(e) | coalesce(e.towards, e.label, e.name, e.id)]) AS name,
     head([(route)-[:STARTS_AT]->(e) | coalesce(e.name, e.id)]) + '-'
     + head([(route)-[:ENDS_AT]->(e) | coalesce(e.towards, e.name, e.id)]) AS as_in_file
ORDER BY route.kind DESC, name, route.variant, route.id
WITH document, plan, collect(route {.id, .kind, .variant, .tracks, .circuits, name: name}) AS routes,
     collect(CASE WHEN $route IN [route.id, name, as_in_file] THEN route.id END) AS asked
WHERE asked <> []
RETURN document.region AS region, document.path AS document, plan.number AS number, asked, routes,
       plan.routes_cut IS NOT NULL AS cut,
       [(plan)-[:CONTAINS]->(circuit:Circuit) WHERE EXISTS { (circuit)<-[:BOUNDS]-() } | [circuit.id, circuit.label]]
       AS circuits
ORDER BY region, document, number
