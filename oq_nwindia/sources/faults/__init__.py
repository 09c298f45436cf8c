"""Source models made of faults."""
