"""From fixes to stored paths."""
