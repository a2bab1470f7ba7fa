// The shortest way in metres from the middle of one station to the middle of another. The train may reverse on a
// station's track, and `reversals` says where. Each station on the way needs a plan, and `length` is empty where a haul
// has none. The Cypher finds the two ends, and railgraph searches between them.
// $station: text - the name or code of a station or haul
// $to: text - the name or code of the station to reach
// $gauge: integer = null - only over track of this gauge, in millimetres
// $electrified: boolean = false - only over track that is stated to be electrified
// $current: text = null - only under a wire with this current: `ac` or `dc`
// $voltage: integer = null - only under a wire with this voltage, in volts
// $region: text = null - only this region
UNWIND [[0, $station], [1, $to]] AS stop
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
WITH DISTINCT stop, document.region AS region,
     {key: plan.railgraph_key, document: document.path, number: plan.number} AS found
WITH region, collect(CASE stop[0] WHEN 0 THEN found END) AS starts, collect(CASE stop[0] WHEN 1 THEN found END) AS ends
WHERE starts <> [] AND ends <> []
RETURN region, starts, ends,
       {gauge: $gauge, electrified: $electrified, current: toLower($current), voltage: $voltage} AS train
ORDER BY region
