// The drive from one signal to another that passes the fewest elements, without reversing. Both face the train.
// $station: text - the name or code of a station or haul
// $start: text - the name or id of the first signal
// $end: text - the name or id of the last signal
// $to: text = null - the station of the last signal, if it is another
// $region: text = null - only this region
UNWIND [[0, $station, $start], [1, coalesce($to, $station), $end]] AS stop
MATCH (place:Station|Haul) WHERE place.name = stop[1] OR place.code = stop[1]
WITH DISTINCT stop, place
MATCH (place)<-[:DESCRIBES]-(plan:Plan {primary: true, railgraph: true})<-[:HOLDS]-(document)
WHERE $region IS NULL OR document.region = $region
WITH DISTINCT stop, plan, document.region AS region
MATCH (plan)-[:CONTAINS]->(signal:Signal)-[:HAS_PORT]->(port {number: 2}) WHERE stop[2] IN [signal.name, signal.id]
WITH region, collect(CASE stop[0] WHEN 0 THEN port END) AS starts, collect(CASE stop[0] WHEN 1 THEN port END) AS ends
UNWIND starts AS a
UNWIND ends AS b
MATCH drive = SHORTEST 1 (a)-[:NEXT]->+(b)
WITH region, drive, [port IN nodes(drive) | head([(element)-[:HAS_PORT]->(port) | element])] AS passed
RETURN region,
       [element IN passed WHERE NOT element:Joint | coalesce(element.name, element.id)] AS elements,
       round(reduce(metres = 0.0, step IN relationships(drive) | metres + step.length), 3) AS length
ORDER BY region, size(passed)
