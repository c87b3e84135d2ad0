"""Traffic that is made, and not recorded."""
