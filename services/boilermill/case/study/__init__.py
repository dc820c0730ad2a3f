"""A study's case: its paths, values and points. `reader.read_study` puts them together. No physics."""
