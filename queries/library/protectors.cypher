// What protects a switch or a slip from the side, for each leg that a train may take, as derived from the layout.
// $station: text - the name or code of a station or haul
// $switch: text - the name or id of a switch or slip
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
MATCH (plan)-[:CONTAINS]->(thing:Switch|DoubleSlip|SingleSlip) WHERE $switch IN [thing.label, thing.name, thing.id]
// Ids are often numbers too, so a name comes first.
WITH document, plan, collect(CASE WHEN $switch IN [thing.label, thing.name] THEN thing END) AS named,
     collect(thing) AS found
UNWIND CASE named WHEN [] THEN found ELSE named END AS switch
MATCH (switch)-[guard:GUARDED_BY]->(protector)
RETURN document.region AS region, coalesce(switch.label, switch.name, switch.id) AS switch, guard.leg AS leg,
       coalesce(protector.label, protector.name, protector.id) AS protector, protector.kind AS kind,
       guard.position AS position, protector.id AS protector_id
ORDER BY region, switch, leg DESC, protector
