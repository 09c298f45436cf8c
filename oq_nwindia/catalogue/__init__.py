"""Earthquake catalogues: read, merge, convert to Mw, decluster."""
