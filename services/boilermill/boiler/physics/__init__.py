"""The boiler's calculation: pure functions on arrays over operating points."""
