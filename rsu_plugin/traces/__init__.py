"""From files and layers to fixes.

Each format opens as a `Table`. `guessing` finds which column is what, `decoding` turns a piece of a
table into fixes, and `reader` runs that over everything that the user named.
"""
