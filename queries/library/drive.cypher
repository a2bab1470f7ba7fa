// The drive from one signal to another that passes the fewest elements, without reversing. Both face the train.
// $station: text - the name or code of a station or haul
// $start: text - the name or id of the first signal
// $end: text - the name or id of the last signal
// $to: text = null - the station of the last signal, if it is another
// $region: text = null - only this region
MATCH (place:Station|Haul) WHERE place.name = $station OR place.code = $station
MATCH (place)<-[:DESCRIBES]-(plan:Plan {railgraph: true})<-[:HOLDS]-(document:Document)
WHERE ($region IS NULL OR document.region = $region)
  AND plan.primary
MATCH (goal:Station|Haul) WHERE goal.name = coalesce($to, $station) OR goal.code = coalesce($to, $station)
MATCH (place)-[:IN_REGION]->(region:Region) WHERE (goal)-[:IN_REGION]->(region)
MATCH (plan)-[:CONTAINS]->(first:Signal)-[:HAS_PORT]->(a:Port {number: 2}) WHERE $start IN [first.name, first.id]
MATCH (goal)<-[:DESCRIBES]-(:Plan {primary: true})-[:CONTAINS]->(last:Signal)-[:HAS_PORT]->(b:Port {number: 2})
WHERE $end IN [last.name, last.id]
WITH DISTINCT region, a, b
MATCH drive = SHORTEST 1 (a)-[:NEXT]->+(b)
WITH region, drive, [port IN nodes(drive) | head([(element)-[:HAS_PORT]->(port) | element])] AS passed
RETURN region.name AS region,
       [element IN passed WHERE NOT element:Joint | coalesce(element.name, element.id)] AS elements,
       round(reduce(metres = 0.0, step IN relationships(drive) | metres + step.length), 3) AS length
ORDER BY region, size(passed)
