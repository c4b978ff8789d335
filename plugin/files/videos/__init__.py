"""The positions that cameras record in videos."""
