"""Identifiers, axes and transformation."""

WGS_84 = "EPSG:4326"
