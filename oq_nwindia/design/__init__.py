"""Code spectra and site amplification."""
