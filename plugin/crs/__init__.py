"""Identifiers, axes, the register and transformation."""
