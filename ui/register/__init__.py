"""Browsing and editing the register."""
