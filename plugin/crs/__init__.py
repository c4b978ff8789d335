"""Identifiers, axes, the register and transformation."""

WGS_84 = "EPSG:4326"
