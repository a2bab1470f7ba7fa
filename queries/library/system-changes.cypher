// Where tracks of different gauges, currents or voltages meet. `change` is `gauge`, `current` or `wire`, and `values`
// has what the tracks state. A diamond joins no tracks, so it is left out.
// $wire_ends: boolean = false - also where the wire ends, as it does at every siding that has none
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
MATCH (region)<-[:IN_REGION]-(place)<-[:DESCRIBES]-(plan {primary: true, railgraph: true})
MATCH (plan)-[:CONTAINS]->(element:Element) WHERE element.kind <> 'diamond'
WITH region, place, element, [(element)-[track:TRACK]-() | track] AS tracks
UNWIND [
    ['gauge', [track IN tracks WHERE track.gauges IS NOT NULL | reduce(
        text = '', gauge IN track.gauges | text + CASE text WHEN '' THEN '' ELSE '/' END
                                           + toString(CASE gauge WHEN 1524 THEN 1520 ELSE gauge END)) + ' mm']],
    ['current', CASE WHEN all(track IN tracks WHERE track.current IS NULL OR track.voltages IS NOT NULL)
        THEN [track IN tracks WHERE track.current <> 'none' | reduce(
            text = '', volts IN track.voltages | text + CASE text WHEN '' THEN '' ELSE '/' END + toString(volts)
        ) + ' V ' + track.current]
        ELSE [track IN tracks WHERE track.current <> 'none' | track.current] END],
    ['wire', [track IN tracks WHERE $wire_ends AND track.electrified IS NOT NULL
              | CASE WHEN track.electrified THEN 'electrified' ELSE 'not electrified' END]]
] AS stated
WITH region, place, element, stated WHERE any(value IN stated[1] WHERE value <> stated[1][0])
RETURN region.name AS region, place.name AS place, stated[0] AS change,
       COLLECT { UNWIND stated[1] AS value RETURN DISTINCT value ORDER BY value } AS values,
       element.label AS element, element.id AS id,
       element.location.latitude AS latitude, element.location.longitude AS longitude
ORDER BY region, change, place, id
