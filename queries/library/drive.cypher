// The drive from one signal to another that passes the fewest elements, which need not be the fewest metres.
// It does not reverse, and both signals face the train. `length` is empty unless every part has one.
// $station: text - the name or code of a station or haul
// $start: text - the name or id of the first signal
// $end: text - the name or id of the last signal
// $to: text = null - the station of the last signal; without it the drive stays in the first station
// $region: text = null - only this region
UNWIND [[0, $station, $start], [1, coalesce($to, $station), $end]] AS stop
CALL (stop) {
    MATCH (place:Station {name: stop[1]}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: stop[1]}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: stop[1]}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: stop[1]}) USING INDEX SEEK place:Haul(code) RETURN place
}
MATCH (place)<-[:DESCRIBES]-(plan {primary: true, railgraph: true})<-[:HOLDS]-(document)
WHERE $region IS NULL OR document.region = $region
WITH DISTINCT stop, plan, document.region AS region
MATCH (plan)-[:CONTAINS]->(signal {kind: 'signal'})-[:HAS_PORT]->(port {number: 2})
WHERE stop[2] IN [signal.name, signal.id]
// Ids are often numbers too, so a name comes first.
WITH region, stop, collect(CASE WHEN signal.name = stop[2] THEN port END) AS named, collect(port) AS found
UNWIND CASE named WHEN [] THEN found ELSE named END AS port
WITH region, collect(CASE stop[0] WHEN 0 THEN port END) AS starts, collect(CASE stop[0] WHEN 1 THEN port END) AS ends
UNWIND starts AS a
UNWIND ends AS b
MATCH drive = SHORTEST 1 (a)-[step:NEXT WHERE step.onward IS NULL OR $to IS NOT NULL]->+(b)
WITH region, drive, [port IN nodes(drive) | head([(element)-[:HAS_PORT]->(port) | element])] AS passed
WITH region, passed, COLLECT {
         UNWIND range(1, length(drive)) AS n
         WITH relationships(drive)[n - 1] AS step, passed[n - 1] AS here, passed[n] AS there
         RETURN CASE WHEN step.onward THEN point.distance(here.location, there.location) ELSE step.length END
     } AS steps
RETURN region,
       [element IN passed WHERE NOT element:Joint | coalesce(element.name, element.id)] AS elements,
       round(reduce(metres = 0.0, step IN steps | metres + step), 3) AS length,
       round(reduce(metres = 0.0, step IN steps | metres + coalesce(step, 0)), 3) AS known_length
ORDER BY region, size(passed)
