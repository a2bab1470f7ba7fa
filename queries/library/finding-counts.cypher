// How many findings each station has under each rule, errors first. One about two stations counts at both.
// $region: text = null - only this region
// $station: text = null - only about this station or haul
// $code: text = null - only this rule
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
  AND ($code IS NULL OR finding.code = toUpper($code))
OPTIONAL MATCH (finding)-[:AT]->(place)
WITH finding, place WHERE $station IS NULL OR $station IN [place.name, place.code]
RETURN finding.region AS region, place.name AS station, finding.code AS code, finding.severity AS severity,
       count(CASE WHEN NOT finding.waived THEN 1 END) AS open, count(CASE WHEN finding.waived THEN 1 END) AS waived
ORDER BY region, station, CASE severity WHEN 'error' THEN 0 WHEN 'warning' THEN 1 ELSE 2 END, code
