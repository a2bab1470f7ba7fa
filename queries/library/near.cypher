// The stations, surveyed elements and kilometre posts near a point, the nearest first.
// $latitude: latitude - degrees north, in WGS 84
// $longitude: longitude - degrees east, in WGS 84
// $radius: number = 500 - metres
// $region: text = null - only this region
WITH point({latitude: $latitude, longitude: $longitude}) AS here
CALL (here) {
    MATCH (thing:Station) USING POINT INDEX thing:Station(location) WHERE point.distance(thing.location, here) <= $radius
    RETURN thing, 'station' AS kind, thing.name AS name, thing.name AS station, null AS document,
           head([(thing)-[:IN_REGION]->(region) | region.name]) AS region
    UNION ALL
    MATCH (thing:Element) USING POINT INDEX thing:Element(location) WHERE point.distance(thing.location, here) <= $radius
    WITH DISTINCT thing
    MATCH (thing)<-[:CONTAINS]-(plan)<-[:HOLDS]-(held)
    RETURN thing, thing.kind AS kind, coalesce(thing.label, thing.name) AS name, head([(plan)-[:DESCRIBES]->(place) | place.name]) AS station,
           held.path AS document, held.region AS region
    UNION ALL
    MATCH (thing:Post) USING POINT INDEX thing:Post(location) WHERE point.distance(thing.location, here) <= $radius
    WITH DISTINCT thing
    MATCH (thing)<-[:CONTAINS]-()<-[:HOLDS]-(held)
    RETURN thing, 'post' AS kind, toString(thing.coordinate / 1000.0) AS name, null AS station, held.path AS document,
           held.region AS region
}
WITH * WHERE thing.railgraph AND ($region IS NULL OR region = $region)
RETURN region, round(point.distance(thing.location, here), 1) AS metres, kind, name, thing.id AS id, station, document,
       thing.location.latitude AS latitude, thing.location.longitude AS longitude
ORDER BY metres, region, document, id
