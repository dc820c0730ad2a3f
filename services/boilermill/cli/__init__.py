"""The `boilermill` command."""
