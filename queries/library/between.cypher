// What lies between two kilometres, in whole or in part: the objects of maps, with the tracks that have each, and the
// elements of primary plans, joints aside. A plan counts by its ordinates, which may be the station's own and not the
// line's: `km_confirmed` is false unless a map passes the station within 3 km of the element.
// $from_km: number - a kilometre of the line, such as 25.3
// $to_km: number - another one
// $region: text = null - only this region
// $document: text = null - only the document at this path
WITH round(1000 * CASE WHEN $from_km < $to_km THEN $from_km ELSE $to_km END, 3) AS low,
     round(1000 * CASE WHEN $from_km < $to_km THEN $to_km ELSE $from_km END, 3) AS high
CALL (low, high) {
    // No object is longer than 8,191 m.
    MATCH (object:MapObject) USING INDEX SEEK object:MapObject(coordinate)
    WHERE low - 8191 <= object.coordinate <= high + 8191
    WITH DISTINCT object
    MATCH (object)<-[:HAS_OBJECT]-(post)<-[:CONTAINS]-(section)<-[:HOLDS]-(document {railgraph: true})
    // An extended object runs from its coordinate in the direction of travel, which the track's number tells.
    WITH document, section, object, post.odd_ascends = (object.track % 2 = 1) AS ascends,
         CASE WHEN object.type IN ['station', 'dangerous_place', 'bridge', 'level_crossing', 'platform', 'tunnel']
                   AND object.length > 0 THEN object.length ELSE 0 END AS length
    WITH document, section, object, length, object.coordinate - CASE WHEN ascends THEN 0 ELSE length END AS start
    WHERE start <= high AND start + length >= low
    ORDER BY object.track
    RETURN document, coalesce(section.name, section.id) AS part, null AS station, object.type AS kind,
           object.name AS name, start, length, collect(DISTINCT object.track) AS tracks,
           true AS confirmed
    UNION ALL
    MATCH (document:Document {railgraph: true})
    WHERE ($region IS NULL OR document.region = $region) AND ($document IS NULL OR document.path = $document)
    WITH DISTINCT document
    MATCH (document)-[:HOLDS]->(plan)-[:DESCRIBES]->(place) WHERE plan.primary OR $document IS NOT NULL
    MATCH (plan)-[:CONTAINS]->(element) WHERE low <= element.ordinate <= high AND NOT element:Joint
    RETURN document, null AS part, place.name AS station, element.kind AS kind, coalesce(element.label, element.name) AS name,
           element.ordinate AS start, 0 AS length, null AS tracks,
           EXISTS {
               (place)<-[passes:PASSES]-() WHERE passes.low - 3000 <= element.ordinate <= passes.high + 3000
           } AS confirmed
}
WITH * WHERE ($region IS NULL OR document.region = $region) AND ($document IS NULL OR document.path = $document)
RETURN document.region AS region, round(start / 1000.0, 4) AS km, kind, name, length, tracks, station, part AS section,
       document.path AS document, confirmed AS km_confirmed
ORDER BY region, km, document, kind, name
