"""Stochastic point-source and finite-fault ground motions, after Bajaj and Anbazhagan (2019)."""
