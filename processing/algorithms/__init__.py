"""One file an algorithm: its name and help, and the tool of the core that it calls."""
