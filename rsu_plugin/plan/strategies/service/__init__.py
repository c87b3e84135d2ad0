"""Strategies for more than any one contact: a level of service, or a target for every group."""
