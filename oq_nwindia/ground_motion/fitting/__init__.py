"""Fitting ground-motion models to records."""
