"""The XML formats, and SUMO's floating car data in all its forms."""
