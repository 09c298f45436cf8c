"""One reader for each format. A file that cannot be read raises ValueError with the cause."""
