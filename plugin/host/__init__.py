"""What QGIS gives us: its differences between releases, settings, translation and the log."""
