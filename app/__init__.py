"""Railway topology on Neo4j."""
