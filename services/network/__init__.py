"""A region's stations and hauls, how they join, and journeys between them."""
