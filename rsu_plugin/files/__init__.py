"""The reading and writing of files."""
