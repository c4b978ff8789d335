"""The window in which an import's rejected rows are mended, and join its layer."""
