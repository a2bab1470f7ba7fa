// What a train from the line can no longer reach while a switch is out. `reach` is `none`, or `reversing` where it
// could drive straight there and now has to change direction.
// $station: text - the name or code of a station or haul
// $switch: text - the name or id of a switch or slip
// $entry: text = null - only trains that enter by this open end: its name, its id, or the station that it leads to
// $region: text = null - only this region
// $document: text = null - the path of the document to read, in place of the primary plan
CALL () {
    MATCH (place:Station {name: $station}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: $station}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: $station}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: $station}) USING INDEX SEEK place:Haul(code) RETURN place
    UNION MATCH (place:Station {key: $station}) USING INDEX SEEK place:Station(key) RETURN place
    UNION MATCH (place:Haul {key: $station}) USING INDEX SEEK place:Haul(key) RETURN place
}
MATCH (place)<-[:DESCRIBES]-(plan {railgraph: true})<-[:HOLDS]-(document)
WHERE ($region IS NULL OR document.region = $region)
  AND CASE WHEN $document IS NULL THEN plan.primary ELSE document.path = $document END
WITH DISTINCT document, plan
MATCH (plan)-[:CONTAINS]->(switch)
WHERE switch.kind IN ['switch', 'double_slip', 'single_slip'] AND $switch IN [switch.label, switch.name, switch.id]
// Ids are often numbers too, so a name comes first.
WITH document, plan, collect(CASE WHEN $switch IN [switch.label, switch.name] THEN switch END) AS named, collect(switch) AS found
WITH document, plan, CASE named WHEN [] THEN found ELSE named END AS switches
WITH document, switches, COLLECT { UNWIND switches AS switch MATCH (switch)-[:HAS_PORT]->(port) RETURN port } AS shut,
     [(plan)-[:CONTAINS]->(end {kind: 'open_end'})-[:HAS_PORT]->(port {number: 1})
      WHERE $entry IS NULL OR $entry IN [end.label, end.name, end.id, end.towards]
      | [port, end.location IS NOT NULL AND end.placed IS NULL AND 'kind' IN coalesce(end.assumed, [])]] AS ends
// A survey's untagged dead ends are read as open ends, but no train comes from them.
WITH document, switches, shut, ends, [end IN ends WHERE NOT end[1]] AS lines
WITH document, switches, shut, [end IN CASE lines WHEN [] THEN ends ELSE lines END | end[0]] AS entries
UNWIND [[], shut] AS closed
UNWIND entries AS entry
// Asking only for DISTINCT ends lets the server visit each port once. Against the arrows of NEXT, a train backs up.
CALL (entry, closed) {
    MATCH way = (entry)-[:NEXT*0..]->(port)
    WHERE all(step IN relationships(way) WHERE step.onward IS NULL) AND none(each IN nodes(way) WHERE each IN closed)
    RETURN DISTINCT port, 2 AS ease
    UNION ALL
    MATCH way = (entry)-[:NEXT*0..]-(port)
    WHERE all(step IN relationships(way) WHERE step.onward IS NULL) AND none(each IN nodes(way) WHERE each IN closed)
    RETURN DISTINCT port, 1 AS ease
}
WITH document, switches, port, max(CASE closed WHEN [] THEN ease ELSE 0 END) AS before,
     max(CASE closed WHEN [] THEN 0 ELSE ease END) AS after
MATCH (port)<-[:HAS_PORT]-(element)
UNWIND [element] + [(element)-[:IN_CIRCUIT|BOUNDS]->(circuit) | circuit] AS thing
WITH document, switches, thing, max(before) AS before, max(after) AS after
WHERE after < before AND NOT thing:Joint AND NOT thing IN switches
RETURN document.region AS region, CASE after WHEN 0 THEN 'none' ELSE 'reversing' END AS reach,
       CASE WHEN thing:Circuit THEN 'circuit' ELSE thing.kind END AS kind, coalesce(thing.label, thing.name) AS name,
       thing.id AS id
ORDER BY region, reach, kind, name, id
