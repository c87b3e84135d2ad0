"""Exports of a stored plan, or of any layer of points, for a crew, a manager or a simulator."""
