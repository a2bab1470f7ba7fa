// The stations one haul away from a station, or at the ends of a haul.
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
MATCH (place)-[:IN_REGION]->(region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
WITH DISTINCT region, place
UNWIND CASE WHEN place:Haul THEN [place] ELSE [(place)<-[:JOINS]-(haul) | haul] END AS haul
MATCH (haul)-[:JOINS]->(next) WHERE next <> place
RETURN region.name AS region, next.name AS station, next.code AS code, haul.name AS haul, haul.sources AS sources
ORDER BY region, station, haul
