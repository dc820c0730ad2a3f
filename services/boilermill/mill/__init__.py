"""The mill service: heat balance, drying agent, burner balance and sizing."""
