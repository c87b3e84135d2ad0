"""How good a plan is, and how sure."""
