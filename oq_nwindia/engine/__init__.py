"""Running the engine and reading its results; the only place that knows its versions."""
