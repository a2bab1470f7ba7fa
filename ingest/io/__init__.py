"""Text, XML, tables and zip archives, as people save them."""
