"""Zones, slab, grid and faults as plain arrays of rates."""
