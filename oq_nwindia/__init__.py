"""Seismic hazard of northwest India with the OpenQuake engine."""

__version__ = "1.0.0"
