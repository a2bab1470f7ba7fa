// The signals, switches and level crossings that a map has at a station and its primary plan lacks; and the train
// signals and level crossings that the plan has and the map lacks. It is as of the last audit.
// $station: text - the name or code of a station or haul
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
WHERE plan.primary AND ($region IS NULL OR document.region = $region)
WITH DISTINCT place, document, plan
MATCH (place)<-[passage:PASSES]-(section)<-[:HOLDS]-(map) WHERE passage.railgraph_audit IS NOT NULL
WITH document, plan, map, collect(passage) AS passages
CALL (document, plan, map, passages) {
    UNWIND passages AS passage
    WITH passage, startNode(passage) AS section
    MATCH (section)-[:CONTAINS]->()-[:HAS_OBJECT]->(thing)
    WHERE passage.low <= thing.coordinate <= passage.high AND thing.type IN ['signal', 'switch', 'level_crossing']
      AND NOT EXISTS { (thing)-[:SAME_AS]->() }
    RETURN thing, thing.type AS kind, map AS holder, document AS other
    UNION
    MATCH (plan)-[:CONTAINS]->(thing)
    WHERE thing.kind IN ['signal', 'level_crossing'] AND coalesce(thing.purpose, '') <> 'shunting'
      AND NOT map IN [(thing)<-[:SAME_AS]-()<-[:HAS_OBJECT]-()<-[:CONTAINS]-()<-[:HOLDS]-(held) | held]
    RETURN thing, thing.kind AS kind, document AS holder, map AS other
}
RETURN holder.region AS region, holder.path AS document, kind, thing.id AS id, coalesce(thing.label, thing.name) AS name,
       other.path AS missing_from
ORDER BY region, document, missing_from, kind, id
