"""Text to values and back. Standard library only."""
