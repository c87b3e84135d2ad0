"""Tables that are read as a layer and not as traces, such as sites and flows."""
