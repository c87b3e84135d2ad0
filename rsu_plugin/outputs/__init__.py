"""The layers, log messages and reports that are made from a plan."""
