"""One module for each tool. `catalogue.py` finds them all."""
