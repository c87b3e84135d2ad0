"""From a plan to layers and reports."""
