// One element or circuit in all its documents: the plans and the maps that the last audit paired it in.
// $station: text - the name or code of a station or haul
// $element: text - the name or id of an element or circuit, in any of the station's plans
// $region: text = null - only this region
CALL () {
    MATCH (place:Station {name: $station}) USING INDEX SEEK place:Station(name) RETURN place
    UNION MATCH (place:Station {code: $station}) USING INDEX SEEK place:Station(code) RETURN place
    UNION MATCH (place:Haul {name: $station}) USING INDEX SEEK place:Haul(name) RETURN place
    UNION MATCH (place:Haul {code: $station}) USING INDEX SEEK place:Haul(code) RETURN place
    UNION MATCH (place:Station {key: $station}) USING INDEX SEEK place:Station(key) RETURN place
    UNION MATCH (place:Haul {key: $station}) USING INDEX SEEK place:Haul(key) RETURN place
}
MATCH (place)<-[:DESCRIBES]-(plan {railgraph: true})<-[:HOLDS]-(document)
WHERE $region IS NULL OR document.region = $region
WITH DISTINCT place, plan
MATCH (plan)-[:CONTAINS]->(thing) WHERE $element IN [thing.name, thing.label, thing.id]
// Ids are often numbers too, so a name comes first.
WITH place, collect(CASE WHEN $element IN [thing.label, thing.name] THEN thing END) AS named, collect(thing) AS found
UNWIND CASE named WHEN [] THEN found ELSE named END AS start
MATCH (start)-[:SAME_AS*0..]-(thing)
WITH DISTINCT thing
WITH thing, coalesce(head([(thing)<-[:CONTAINS]-(plan) | plan]),
                     head([(thing)<-[:HAS_OBJECT]-()<-[:CONTAINS]-(section) | section])) AS part
WITH thing, part, head([(part)<-[:HOLDS]-(document) | document]) AS document
RETURN document.region AS region, document.path AS document, coalesce(part.kind, 'map') AS document_kind,
       CASE WHEN thing:Circuit THEN 'circuit' WHEN thing:MapObject THEN thing.type ELSE thing.kind END AS kind,
       coalesce(thing.label, thing.name) AS name, thing.id AS id, toFloat(coalesce(thing.ordinate, thing.coordinate)) AS ordinate,
       thing.track AS track, thing.line AS line
ORDER BY region, kind, document_kind = 'map', part.primary DESC, document, track, id
