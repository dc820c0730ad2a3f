"""The low-temperature fluidized bed with partial gasification."""
