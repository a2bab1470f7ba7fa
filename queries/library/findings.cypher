// What the last audit found, errors first. A map's own findings belong to no station.
// $region: text = null - only this region
// $station: text = null - only about this station or haul
// $code: text = null - only this rule
// $waived: boolean = true - whether to list waived findings too
CALL () {
    MATCH (place:Station {name: $station})<-[:AT]-(finding) USING INDEX SEEK place:Station(name) RETURN finding
    UNION MATCH (place:Station {code: $station})<-[:AT]-(finding) USING INDEX SEEK place:Station(code) RETURN finding
    UNION MATCH (place:Station {key: $station})<-[:AT]-(finding) USING INDEX SEEK place:Station(key) RETURN finding
    UNION MATCH (place:Haul {name: $station})<-[:AT]-(finding) USING INDEX SEEK place:Haul(name) RETURN finding
    UNION MATCH (place:Haul {code: $station})<-[:AT]-(finding) USING INDEX SEEK place:Haul(code) RETURN finding
    UNION MATCH (place:Haul {key: $station})<-[:AT]-(finding) USING INDEX SEEK place:Haul(key) RETURN finding
    UNION
    // With a station the list is empty, so this part reads nothing.
    UNWIND CASE WHEN $station IS NULL THEN [toUpper(coalesce($code, ''))] ELSE [] END AS prefix
    MATCH (finding:Finding) USING INDEX finding:Finding(code) WHERE finding.code STARTS WITH prefix
    RETURN finding
}
WITH finding WHERE finding.railgraph AND ($region IS NULL OR finding.region = $region)
  AND ($code IS NULL OR finding.code = toUpper($code)) AND ($waived OR NOT finding.waived)
RETURN finding.region AS region, finding.code AS code, finding.severity AS severity, finding.message AS message,
       COLLECT { MATCH (finding)<-[:HAS_FINDING]-(d:Document) RETURN d.path ORDER BY d.path } AS documents,
       finding.fingerprint AS fingerprint, finding.waived AS waived, finding.station AS station,
       finding.latitude AS latitude, finding.longitude AS longitude, finding.url AS url
ORDER BY region, CASE severity WHEN 'error' THEN 0 WHEN 'warning' THEN 1 ELSE 2 END, code, documents, fingerprint
