"""From points and shapes to text: the one writer, conversion and corner tables."""
