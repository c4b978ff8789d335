"""What XML and JSON share: nested records, and the table that is made of them."""
