"""Widgets only: the rules of the standards live in ``plugin``."""
