// The shortest drive in metres from one signal to another. It does not reverse, and both signals face the train.
// `length` is empty unless every part has one. The Cypher finds the two signals, and railgraph searches between them.
// $station: text - the name or code of a station or haul
// $start: text - the name or id of the first signal
// $end: text - the name or id of the last signal
// $to: text = null - the station of the last signal; without it the drive stays in the first station
// $region: text = null - only this region
UNWIND [[0, $station, $start], [1, coalesce($to, $station), $end]] AS stop
CALL (stop) {
    MATCH (place:Station {name: stop[1]}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: stop[1]}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: stop[1]}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: stop[1]}) USING INDEX SEEK place:Haul(code) RETURN place
    UNION MATCH (place:Station {key: stop[1]}) USING INDEX SEEK place:Station(key) RETURN place
    UNION MATCH (place:Haul {key: stop[1]}) USING INDEX SEEK place:Haul(key) RETURN place
}
MATCH (place)<-[:DESCRIBES]-(plan {primary: true, railgraph: true})<-[:HOLDS]-(document)
WHERE $region IS NULL OR document.region = $region
WITH DISTINCT stop, plan, document.region AS region
MATCH (plan)-[:CONTAINS]->(signal {kind: 'signal'}) WHERE stop[2] IN [signal.label, signal.name, signal.id]
WITH region, stop, [signal.label, signal.name] AS names, [plan.railgraph_key, signal.id] AS signal
// Ids are often numbers too, so a name comes first.
WITH region, stop, collect(CASE WHEN stop[2] IN names THEN signal END) AS named, collect(signal) AS found
UNWIND CASE named WHEN [] THEN found ELSE named END AS signal
RETURN region, collect(CASE stop[0] WHEN 0 THEN signal END) AS starts,
       collect(CASE stop[0] WHEN 1 THEN signal END) AS ends
ORDER BY region
