// The routes that cannot be set while a switch, a signal or a circuit is out, with what each needs it for.
// The Cypher finds the element, and railgraph derives the station's interlocking table.
// $station: text - the name or code of a station or haul
// $element: text - the name or id of an element or circuit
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
MATCH (plan)-[:CONTAINS]->(thing) WHERE $element IN [thing.label, thing.name, thing.id]
// Ids are often numbers too, so a name comes first.
WITH document, plan, collect(CASE WHEN $element IN [thing.label, thing.name] THEN thing.id END) AS named,
     collect(thing.id) AS found
WHERE EXISTS { (plan)-[:OFFERS]->() }
RETURN document.region AS region, document.path AS document, plan.number AS number, plan.railgraph_profile AS profile,
       CASE named WHEN [] THEN found ELSE named END AS ids
ORDER BY region, document, number
