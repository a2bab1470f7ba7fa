// The elements and circuits that have no partner in a plan that theirs was reconciled with.
// $station: text - the name or code of a station or haul
// $region: text = null - only this region
MATCH (place:Station|Haul) WHERE place.name = $station OR place.code = $station
WITH DISTINCT place
MATCH (place)<-[:DESCRIBES]-(plan:Plan {railgraph: true})<-[:HOLDS]-(document:Document)
WHERE $region IS NULL OR document.region = $region
WITH DISTINCT document, plan
MATCH (plan)-[:SAME_AS]-(other:Plan)<-[:HOLDS]-(counterpart:Document)
MATCH (plan)-[:CONTAINS]->(thing)
WHERE NOT EXISTS { (thing)-[:SAME_AS]-()<-[:CONTAINS]-(other) }
RETURN document.region AS region, document.path AS document, coalesce(thing.kind, 'circuit') AS kind, thing.id AS id,
       thing.name AS name, counterpart.path AS missing_from
ORDER BY region, document, missing_from, kind, id
