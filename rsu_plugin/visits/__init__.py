"""Which vehicles pass through which zones, and when."""
