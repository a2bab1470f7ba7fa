// Where the loss of one switch or track cuts stations off from the greater part of the network, even for a train that
// reverses. Each place gives its worst element, with the number of stations, the nearest of them, and the track beyond.
// $least: integer = 1 - only where so many stations are cut off
// $region: text = null - only this region
MATCH (region:Region {railgraph: true}) WHERE $region IS NULL OR region.name = $region
MATCH (region)<-[:IN_REGION]-(place)<-[:DESCRIBES]-(plan {primary: true, railgraph: true})
RETURN region.name AS region, collect(plan.railgraph_key) AS plans, $least AS stations
ORDER BY region
