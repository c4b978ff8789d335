"""Copying a point from the map, and going to a point."""
