"""The expression functions."""
