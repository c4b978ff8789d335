"""What several of our windows share."""
