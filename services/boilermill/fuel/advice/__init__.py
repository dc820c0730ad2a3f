"""Design advice: from a fuel and a steam duty to the first design decisions, and a case made of them."""
