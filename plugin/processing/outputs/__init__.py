"""Where a run's results go."""
