"""Accelerograms: their formats, their processing and their response spectra."""
