"""From rows to points and shapes: what a table's columns mean, and the one reader."""
