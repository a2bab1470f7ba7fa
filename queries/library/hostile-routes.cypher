// The routes that cannot be set together with one: they share a circuit with it or, where no joint bounds the circuit,
// a track, a switch or a diamond. Unlike `routes --hostile`, it misses a scissors crossover whose diamond is not drawn.
// $station: text - the name or code of a station or haul
// $route: text - as `routes` lists it: its start and end, such as Н-Н3, or its id
// $region: text = null - only this region
// $document: text = null - the path of the document to read, in place of the primary plan
CALL () {
    MATCH (place:Station {name: $station}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: $station}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: $station}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: $station}) USING INDEX SEEK place:Haul(code) RETURN place
}
MATCH (place)<-[:DESCRIBES]-(plan {railgraph: true})<-[:HOLDS]-(document)
WHERE ($region IS NULL OR document.region = $region)
  AND CASE WHEN $document IS NULL THEN plan.primary ELSE document.path = $document END
WITH DISTINCT document, plan
MATCH (plan)-[:OFFERS]->(route)
WHERE $route IN [route.id, head([(route)-[:STARTS_AT]->(e) | coalesce(e.name, e.id)]) + '-'
                           + head([(route)-[:ENDS_AT]->(e) | coalesce(e.towards, e.name, e.id)])]
WITH document, plan, route,
     [(route)-[:RUNS_OVER]->(circuit) WHERE EXISTS { (circuit)<-[:BOUNDS]-() } | circuit] AS locked,
     COLLECT {
         MATCH (route)-[:RUNS_OVER]->(circuit) WHERE NOT EXISTS { (circuit)<-[:BOUNDS]-() }
         MATCH (circuit)<-[:IN_CIRCUIT]-(element)-[own:TRACK]-() WHERE own.id IN route.tracks
         MATCH (element)-[track:TRACK]-() WHERE track = own OR COUNT { (element)-[:TRACK]-() } > 2
         RETURN DISTINCT track.id
     } AS tracks
MATCH (plan)-[:OFFERS]->(other) WHERE other <> route
WITH document, route, other, tracks, [circuit IN locked WHERE circuit.id IN other.circuits | circuit.label] AS circuits
WHERE circuits <> [] OR any(id IN other.tracks WHERE id IN tracks)
RETURN document.region AS region, route.id AS hostile_to, other.kind AS kind,
       head([(other)-[:STARTS_AT]->(e) | coalesce(e.name, e.id)]) + '-'
       + head([(other)-[:ENDS_AT]->(e) | coalesce(e.towards, e.name, e.id)]) AS route,
       other.variant AS variant, COLLECT { UNWIND circuits AS name RETURN name ORDER BY name } AS circuits,
       other.id AS route_id
ORDER BY region, hostile_to, kind DESC, route, variant, route_id
