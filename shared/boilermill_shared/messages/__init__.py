"""What the services say to each other. Every number is a quantity in the units of a case."""
