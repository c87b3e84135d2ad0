"""Measurements of speed, memory and plan quality. docs/performance.md has their results."""
