"""Source models made of zones, slabs and grids."""
