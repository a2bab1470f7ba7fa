// Every station and haul, with the size of its primary plan if it has one, and what it is known from.
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
WITH DISTINCT region
MATCH (region)<-[:IN_REGION]-(place {railgraph: true})
OPTIONAL MATCH (place)<-[:DESCRIBES]-(plan:Plan {primary: true, railgraph: true})
RETURN region.name AS region, place.name AS name, place.code AS code,
       CASE WHEN place:Haul THEN 'haul' ELSE 'station' END AS kind,
       COUNT { (place)<-[:DESCRIBES]-(:Plan {railgraph: true}) } AS plans,
       COUNT { (plan)-[:CONTAINS]->(:Switch|DoubleSlip|SingleSlip) } AS switches,
       COUNT { (plan)-[:CONTAINS]->(:Signal) } AS signals,
       COUNT { (plan)-[:CONTAINS]->(:Circuit) } AS circuits,
       place.sources AS sources, place.location.latitude AS latitude, place.location.longitude AS longitude
ORDER BY region, name
