"""The engine's input files."""
