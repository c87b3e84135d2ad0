"""Traffic counts: their rows, the roads that they are on, and the routes that meet them."""
