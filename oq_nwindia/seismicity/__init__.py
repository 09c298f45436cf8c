"""Completeness, recurrence, maximum magnitude and smoothing."""
