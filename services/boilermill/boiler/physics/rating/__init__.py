"""Heat transfer from the geometry: the furnace, the surfaces behind it, and their sizing."""
