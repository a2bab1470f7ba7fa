// The hauls of the network, each with the stations at its ends and what it is known from.
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
WITH DISTINCT region
MATCH (region)<-[:IN_REGION]-(haul:Haul {railgraph: true})
RETURN region.name AS region, haul.name AS name,
       COLLECT { MATCH (haul)-[joins:JOINS]->(station) RETURN station.name ORDER BY joins.number } AS stations,
       haul.sources AS sources, COUNT { (haul)<-[:DESCRIBES]-(:Plan {railgraph: true}) } AS plans
ORDER BY region, name
