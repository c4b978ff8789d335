"""What a table's columns mean: which of them hold the point, in which order and CRS."""
