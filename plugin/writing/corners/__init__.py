"""Lines and polygons to corner tables.

``outlines`` finds and numbers the corners, ``measures`` gives sides and areas, ``wording`` the
titles and headings, ``listings`` a shape's table as text, and ``sheets`` the rows of a file.
"""

from .labels import label_corners
from .listings import CornerTable, Listing, list_corners
from .outlines import CornerWriter, Outline

__all__ = ["CornerTable", "CornerWriter", "Listing", "Outline", "label_corners", "list_corners"]
