"""HTML reports: one self-contained file each, which opens with the answer."""
