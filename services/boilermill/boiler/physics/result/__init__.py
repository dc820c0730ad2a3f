"""What the last round makes of a solution: verdicts, warnings, figures and the closure."""
