"""A stored plan, or any layer of points, for a crew, a manager or a simulator."""
