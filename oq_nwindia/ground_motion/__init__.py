"""Flatfiles, residuals and the ranking of ground-motion models."""
