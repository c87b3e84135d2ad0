"""The loss of a signal along a ray, and how far a site reaches."""
