// What the last audit found, errors first.
// $region: text = null - only this region
// $station: text = null - only about this station or haul
// $code: text = null - only this rule
// $waived: boolean = true - whether to list waived findings too
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
WITH DISTINCT region
MATCH (region)-[:HAS_FINDING]->(finding:Finding)
WHERE ($code IS NULL OR finding.code = toUpper($code)) AND ($waived OR NOT finding.waived)
  AND ($station IS NULL OR EXISTS {
      (finding)<-[:HAS_FINDING]-(:Document)-[:HOLDS]->()-[:DESCRIBES]->(place) WHERE $station IN [place.name, place.code]
  })
RETURN region.name AS region, finding.code AS code, finding.severity AS severity, finding.message AS message,
       COLLECT { MATCH (finding)<-[:HAS_FINDING]-(d:Document) RETURN d.path ORDER BY d.path } AS documents,
       finding.fingerprint AS fingerprint, finding.waived AS waived
ORDER BY region, CASE severity WHEN 'error' THEN 0 WHEN 'warning' THEN 1 ELSE 2 END, code, documents, fingerprint
