"""The expression functions."""

GROUP = "ISO 6709"
