"""From a goal to chosen zones."""
