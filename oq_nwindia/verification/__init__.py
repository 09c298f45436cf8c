"""The independent hazard sum, and comparisons with published results."""
