"""Fewer points for the same hazard."""
