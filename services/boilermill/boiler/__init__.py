"""The boiler service: heat balance, gas path, furnace, surfaces and the fluidized bed."""
