"""An output while it is written aside: a module for each kind of destination."""
