// The train and shunting routes that a station's layout allows. `5+` is switch 5 straight, and `5-` diverging.
// `more_variants` is true where the search from the route's start was cut, so that only main routes are stored.
// $station: text - the name or code of a station or haul
// $start: text = null - only the routes from this signal: its name, or its id if it has none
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
MATCH (plan)-[:OFFERS]->(route)-[:STARTS_AT]->(start) WHERE $start IS NULL OR $start IN [start.label, coalesce(start.name, start.id)]
WITH document, plan, collect(route) AS routes
WITH document, routes, coalesce(plan.routes_cut, []) AS cut,
     [(plan)-[:CONTAINS]->(s) WHERE s.kind IN ['switch', 'double_slip', 'single_slip']
      | [s.id, coalesce(s.label, s.name, s.id)]] AS names
UNWIND routes AS route
WITH document, route, cut, [id IN route.switches | head([pair IN names WHERE pair[0] = id | pair[1]])] AS switches
RETURN document.region AS region, route.kind AS kind,
       head([(route)-[:STARTS_AT]->(e) | coalesce(e.label, e.name, e.id)]) + '-'
       + head([(route)-[:ENDS_AT]->(e) | coalesce(e.towards, e.label, e.name, e.id)]) AS route,
       route.variant AS variant,
       [n IN range(0, size(switches) - 1)
        | switches[n] + CASE route.positions[n] WHEN 'straight' THEN '+' ELSE '-' END] AS switches,
       [id IN route.circuits | head([(route)-[:RUNS_OVER]->(circuit {id: id}) | circuit.label])] AS circuits,
       route.length AS length, route.id AS route_id, route.start IN cut AS more_variants
ORDER BY region, kind DESC, route, variant, route_id
