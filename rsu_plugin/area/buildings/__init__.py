"""Buildings, and how far a radio reaches among them."""
