"""From a layer to a file or the clipboard."""
