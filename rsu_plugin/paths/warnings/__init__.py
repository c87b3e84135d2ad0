"""Says in the log what was read, and warns of traces that mislead."""
