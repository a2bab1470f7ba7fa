// The sections of every on-board map, with their kilometres and the stations that they pass.
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
WITH DISTINCT region
MATCH (region)-[:HAS_DOCUMENT]->(document)-[:HOLDS]->(section:MapSection)
OPTIONAL MATCH (section)-[:CONTAINS]->(post)
WITH document, section, min(post.coordinate) AS low, max(post.coordinate) AS high, count(post) AS posts
ORDER BY document.region, document.path, section.number
RETURN document.region AS region, document.path AS document, coalesce(section.name, section.id) AS section,
       low / 1000.0 AS from_km, high / 1000.0 AS to_km, posts,
       COLLECT { MATCH (section)-[passage:PASSES]->(station:Station) RETURN station.name ORDER BY passage.low } AS stations
