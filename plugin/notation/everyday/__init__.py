"""Coordinates as people have them, which are not ISO 6709 but have one meaning."""
