"""What one unit covers: a cell, or the reach of a site."""
