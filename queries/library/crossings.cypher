// The level crossings of a station, with the circuits that start and stop each one's approach warning.
// $station: text - the name or code of a station or haul
// $region: text = null - only this region
MATCH (place:Station|Haul) WHERE place.name = $station OR place.code = $station
WITH DISTINCT place
MATCH (place)<-[:DESCRIBES]-(plan:Plan {railgraph: true})<-[:HOLDS]-(document:Document)
WHERE ($region IS NULL OR document.region = $region) AND document.in_force
WITH DISTINCT document, plan
MATCH (plan)-[:CONTAINS]->(crossing:LevelCrossing)
RETURN document.region AS region, document.path AS document, crossing.name AS name, crossing.id AS id,
       head([(crossing)-[:IN_CIRCUIT]->(c) | c.label]) AS circuit,
       COLLECT { MATCH (crossing)<-[:STARTS_WARNING]-(c) RETURN c.label ORDER BY c.label } AS warning_starts,
       COLLECT { MATCH (crossing)<-[:STOPS_WARNING]-(c) RETURN c.label ORDER BY c.label } AS warning_stops
ORDER BY region, document, id
