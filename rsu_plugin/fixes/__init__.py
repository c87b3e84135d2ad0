"""From tables to fixes: which column is what, and what its values mean."""
