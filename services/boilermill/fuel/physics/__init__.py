"""Burning a fuel: its heat as fired, its air and gas, and blends."""
