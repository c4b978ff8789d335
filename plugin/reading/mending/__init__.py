"""The rows that an import rejected, while a user mends them.

``rows`` reads them again as they are edited, ``corrections`` guesses what a faulty one means,
and ``values`` turns their cells into the values of a layer's fields.
"""

from .corrections import Correction
from .rows import Mended, Mending, Method, Row, State, Suggestion

__all__ = ["Correction", "Mended", "Mending", "Method", "Row", "State", "Suggestion"]
