"""Other people's source models, in NRML."""
