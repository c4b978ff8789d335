"""The offer to make points of a table that was added to QGIS in the ordinary way."""
