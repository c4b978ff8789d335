"""The work of the algorithms. It is imported when one runs, so that QGIS starts quickly."""
