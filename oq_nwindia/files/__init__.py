"""Reading and writing users' files: tables, map layers and output folders."""
