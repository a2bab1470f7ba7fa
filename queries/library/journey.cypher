// The drive from the edge of one station's plan to the edge of another's that passes the fewest elements, which need
// not be the fewest metres. It does not reverse, and needs a plan of each station on the way. `length` is empty where
// a haul on the way has no plan.
// $station: text - the name or code of a station or haul
// $to: text - the name or code of the station to reach
// $region: text = null - only this region
UNWIND [[0, $station], [1, $to]] AS stop
CALL (stop) {
    MATCH (place:Station {name: stop[1]}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: stop[1]}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: stop[1]}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: stop[1]}) USING INDEX SEEK place:Haul(code) RETURN place
}
MATCH (place)<-[:DESCRIBES]-(plan {primary: true, railgraph: true})<-[:HOLDS]-(document)
WHERE $region IS NULL OR document.region = $region
WITH DISTINCT stop, plan, document.region AS region
MATCH (plan)-[:OPENS_AT]->()-[:HAS_PORT]->(port)
WITH region, collect(CASE WHEN stop[0] = 0 AND port.number = 2 THEN port END) AS starts,
     collect(CASE WHEN stop[0] = 1 AND port.number = 1 THEN port END) AS ends
WHERE ends <> []
// The search widens only while it finds nothing, so a short journey costs the same in a network of any size.
CALL (starts, ends) {
    CALL (starts, ends) {
        UNWIND starts AS a
        MATCH (a)-[steps:NEXT*1..150]->(b)
        WITH a, b, min(size(steps)) AS hops WHERE b IN ends
        RETURN a, b ORDER BY hops LIMIT 1
        UNION ALL
        UNWIND starts AS a
        MATCH (a)-[steps:NEXT*1..1500]->(b)
        WITH a, b, min(size(steps)) AS hops WHERE b IN ends
        RETURN a, b ORDER BY hops LIMIT 1
        UNION ALL
        UNWIND starts AS a
        MATCH (a)-[steps:NEXT*1..]->(b)
        WITH a, b, min(size(steps)) AS hops WHERE b IN ends
        RETURN a, b ORDER BY hops LIMIT 1
    }
    RETURN a, b LIMIT 1
}
MATCH drive = shortestPath((a)-[:NEXT*]->(b))
WITH region, drive, [port IN nodes(drive) | head([(element)-[:HAS_PORT]->(port) | element])] AS passed
WITH region, passed, COLLECT {
         UNWIND range(1, length(drive)) AS n
         WITH relationships(drive)[n - 1] AS step, passed[n - 1] AS here, passed[n] AS there
         RETURN CASE WHEN step.onward THEN point.distance(here.location, there.location) ELSE step.length END
     } AS steps,
     [end IN passed WHERE end:OpenEnd | head([(end)<-[:CONTAINS]-()-[:DESCRIBES]->(place) | place.name])] AS edges
RETURN region, [n IN range(0, size(edges) - 1) WHERE n = 0 OR edges[n] <> edges[n - 1] | edges[n]] AS places,
       [element IN passed WHERE NOT element:Joint|OpenEnd AND element.name IS NOT NULL | element.name] AS elements,
       round(reduce(metres = 0.0, step IN steps | metres + step), 3) AS length,
       round(reduce(metres = 0.0, step IN steps | metres + coalesce(step, 0)), 3) AS known_length
ORDER BY region
