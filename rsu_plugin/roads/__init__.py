"""The roads, as segments and as a graph."""
