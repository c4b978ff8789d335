"""Everything but the widgets."""
