"""The mill system's physics. Amounts and heats are per kg of the raw solid fuel that the mills take."""
