"""A team's own entries, their management, and the look-up of identifiers."""
