"""Reads a draft back, and compares it with the record of what was meant."""
