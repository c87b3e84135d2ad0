"""Tools for working on the plugin. None of them is shipped."""
