"""What the tools share: their declaration, their common parameters and their first steps."""
