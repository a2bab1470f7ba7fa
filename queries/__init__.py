"""Neo4j: the embedded server, the schema, writing, reading back and the query library."""
