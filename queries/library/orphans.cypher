// Your own labels, properties and relationships whose element, or other node of railgraph's, is gone.
// $region: text = null - only this region
MATCH (orphan:Orphan)
WHERE orphan.railgraph_home IS NOT NULL AND ($region IS NULL OR orphan.orphan_region = $region)
RETURN orphan.orphan_region AS region, orphan.orphan_document AS document, orphan.orphan_label AS was,
       orphan.orphan_id AS id, orphan.orphan_name AS name,
       [label IN labels(orphan) WHERE label <> 'Orphan'] AS labels,
       [key IN keys(orphan) WHERE NOT key =~ '(orphan|railgraph)_.*'] AS properties,
       [(orphan)-[link]-() | type(link)] AS relationships
ORDER BY region, document, was, name, id
