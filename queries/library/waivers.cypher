// The accepted findings, and whether each waiver still matches one.
// $region: text = null - only this region
MATCH (waiver:Waiver {railgraph: true}) WHERE waiver.region IS NOT NULL AND ($region IS NULL OR waiver.region = $region)
RETURN waiver.region AS region, waiver.fingerprint AS fingerprint, waiver.reason AS reason, waiver.origin AS origin,
       EXISTS { (waiver)<-[:WAIVED_BY]-() } AS matches
ORDER BY region, fingerprint
