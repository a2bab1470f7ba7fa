// Every stored document, with a row for each plan in it. A map has one row, of the kind `map`.
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
WITH DISTINCT region
MATCH (region)-[:HAS_DOCUMENT]->(document:Document)
OPTIONAL MATCH (document)-[:HOLDS]->(plan:Plan)-[:DESCRIBES]->(place)
RETURN region.name AS region, document.path AS document, document.format AS format, place.name AS station,
       CASE WHEN document.railgraph_map IS NOT NULL THEN 'map' ELSE plan.kind END AS kind,
       plan.primary AS primary, document.revision AS revision, document.in_force AS in_force,
       coalesce(document.complete, true) AS complete
ORDER BY region, document, plan.number
