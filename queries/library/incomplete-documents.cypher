// The documents that a stopped load or removal left in part. Run that command again to finish it.
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
WITH DISTINCT region
MATCH (region)-[:HAS_DOCUMENT]->(document {complete: false})
RETURN region.name AS region, document.path AS document, COUNT { (document)-[:HOLDS]->() } AS stored,
       document.parts AS parts
ORDER BY region, document
