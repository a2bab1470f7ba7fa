"""Reach a Neo4j server, or fetch and run the embedded one."""
