"""From files and layers to fixes.

Each format opens as a `Table`. `roles` says which column is what, `decode` turns a piece of a table
into fixes, and `reader` runs that over everything that the user named.
"""
