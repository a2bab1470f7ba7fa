// The speed limits of maps: each stretch with its speed in km/h, and the tracks on which it holds.
// $region: text = null - only this region
// $document: text = null - only the document at this path
// $track: integer = null - only this track of the map
// $below: integer = null - only speeds below this one
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
WITH DISTINCT region
MATCH (region)-[:HAS_DOCUMENT]->(document) WHERE $document IS NULL OR document.path = $document
WITH DISTINCT document
MATCH (document)-[:HOLDS]->(section:MapSection)-[:CONTAINS]->(post)-[:HAS_OBJECT]->(object)
WHERE object.type IN ['station', 'dangerous_place', 'bridge', 'level_crossing', 'platform', 'tunnel'] AND object.speed > 0
  AND ($track IS NULL OR object.track = $track) AND ($below IS NULL OR object.speed < $below)
// A limit runs from its coordinate in the direction of travel, which the track's number tells.
WITH document, section, object,
     object.coordinate - CASE WHEN post.odd_ascends = (object.track % 2 = 1) THEN 0 ELSE object.length END AS start
ORDER BY object.track
RETURN document.region AS region, document.path AS document, coalesce(section.name, section.id) AS section,
       start / 1000.0 AS from_km, (start + object.length) / 1000.0 AS to_km, object.speed AS speed,
       object.type AS kind, object.name AS name, collect(DISTINCT object.track) AS tracks
ORDER BY region, document, section, from_km, to_km, speed, kind, name
